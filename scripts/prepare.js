// npm runs this before it packs the project or installs it from a git URL.
import { installAndBuild } from './lib/project.js';

installAndBuild();
