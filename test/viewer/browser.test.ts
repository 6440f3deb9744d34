/** The viewer in Chromium. The suites share this file, and so one browser: choose among them with `-t`. */
import './suites/measuring.js';
import './suites/keyboard.js';
import './suites/findings.js';
import './suites/seeing.js';
import './suites/surfaces.js';
import './suites/textures.js';
import './suites/storage.js';
import './suites/shape.js';
import './suites/scan.js';
import './suites/jobs.js';
import './suites/access.js';
