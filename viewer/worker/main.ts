import { expose } from 'comlink';
import { Geometry } from './geometry.js';

expose(new Geometry());
