import { WebGLRenderer } from 'three';
import { showGlobe } from './show-globe.js';

showGlobe(new WebGLRenderer());
