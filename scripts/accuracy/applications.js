// All applications that are run on a JVM. The parts were fixed before any audit ran. Do not look into an unseen one.
import { hosted } from './hosted.js';
import { programs } from './programs.js';

export const applications = [...programs, ...hosted];
