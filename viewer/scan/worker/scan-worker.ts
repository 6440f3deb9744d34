import { expose } from 'comlink';
import { Scanner } from './scanner.js';

expose(new Scanner());
