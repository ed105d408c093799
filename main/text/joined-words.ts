import { splitterFor, type Token, type WordOptions } from './split.ts';

/** All that a search needs of joined words, in a form that is small enough to keep. */
export interface WordSummary {
  readonly text: string;
  /** Pairs of an offset in the text and its origin, wherever that is not one after the last. */
  readonly jumps: Int32Array;
}

/** The words of a typescript as one text. Each part is worked out when it is first asked for. */
export class JoinedWords {
  /** Whether the text is known to be the source as it stands, which then needs no splitting. */
  readonly isVerbatim: boolean;
  private cachedText: string | undefined;
  private cachedJumps: Int32Array | undefined;
  private cachedTokens: Token[] | undefined;
  private cachedOffsets: number[] | undefined;
  private cachedOrigins: Int32Array | undefined;

  /** @param known The summary of the same source under the same options, which spares splitting it. */
  constructor(
    private readonly source: string,
    private readonly options: WordOptions,
    known?: WordSummary,
  ) {
    this.isVerbatim = !known && splitterFor(options).isVerbatim(source);
    this.cachedText = this.isVerbatim ? source : known?.text;
    this.cachedJumps = this.isVerbatim ? Int32Array.of(0, 0) : known?.jumps;
  }

  get isEmpty(): boolean {
    return (this.cachedText ?? this.tokens).length === 0;
  }

  get tokens(): readonly Token[] {
    return (this.cachedTokens ??= splitterFor(this.options).split(this.source));
  }

  /** The words, with a space or a line end between them. */
  get text(): string {
    return (this.cachedText ??= this.join());
  }

  /** Where each word starts in `text`. */
  get offsets(): readonly number[] {
    return (this.cachedOffsets ??= offsetsOf(this.tokens));
  }

  /** For each unit of `text`, its place in the source. A separator has the place of its gap. */
  get origins(): Int32Array {
    return (this.cachedOrigins ??= originsOf(this.summary));
  }

  get summary(): WordSummary {
    return { text: this.text, jumps: (this.cachedJumps ??= this.findJumps()) };
  }

  private join(): string {
    let text = '';
    let end = Infinity;
    for (const token of this.tokens) {
      if (token.from > end) text += this.source.slice(end, token.from).includes('\n') ? '\n' : ' ';
      text += token.text;
      end = token.to;
    }
    return text;
  }

  private findJumps(): Int32Array {
    const { source, tokens } = this;
    const jumps: number[] = [];
    let offset = 0;
    let expected = -1;
    const follow = (origin: number, length = 1) => {
      if (origin !== expected) jumps.push(offset, origin);
      offset += length;
      expected = origin + length;
    };
    let end = Infinity;
    for (const token of tokens) {
      const { text, from, to } = token;
      if (from > end) follow(from - 1);
      if (text.length === to - from && source.startsWith(text, from)) follow(from, text.length);
      else for (const origin of splitterFor(this.options).origins(source, token)) follow(origin);
      end = to;
    }
    return Int32Array.from(jumps);
  }
}

function offsetsOf(tokens: readonly Token[]): number[] {
  let length = 0;
  let end = Infinity;
  return tokens.map(({ text, from, to }) => {
    const offset = from > end ? length + 1 : length;
    length = offset + text.length;
    end = to;
    return offset;
  });
}

function originsOf({ text, jumps }: WordSummary): Int32Array {
  const origins = new Int32Array(text.length);
  for (let at = 0; at < jumps.length; at += 2) {
    const end = jumps[at + 2] ?? text.length;
    let origin = jumps[at + 1] as number;
    for (let offset = jumps[at] as number; offset < end; offset++) origins[offset] = origin++;
  }
  return origins;
}
