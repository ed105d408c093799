import { resolve } from 'node:path';
import { app } from 'electron';
import { Application } from './application.ts';
import { serveWindows } from './ipc.ts';
import { prepareSecurity, secureSession } from './security.ts';

/** The files named on a command line. Run unpackaged, Electron is also given the app's folder. */
function filesNamed(): string[] {
  const words = process.argv.slice(1).filter((word) => !word.startsWith('-'));
  return words.map((word) => resolve(word)).filter((path) => path !== resolve(app.getAppPath()));
}

async function start(files: string[]): Promise<void> {
  prepareSecurity();
  // macOS names the files that start the app in events, which come before it is ready.
  let show = (paths: string[]): void => {
    files.push(...paths);
  };
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show([path]);
  });
  app.on('second-instance', (_event, _argv, _folder, paths) => show(paths as string[]));
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit();
  });

  await app.whenReady();
  secureSession();
  const application = new Application();
  serveWindows(application);
  show = (paths) => {
    for (const path of paths) void application.open(path);
    if (paths.length === 0) application.raise();
  };
  app.on('activate', () => application.raise());
  show(files);
}

const files = filesNamed();
if (app.requestSingleInstanceLock(files)) void start(files);
else app.quit();
