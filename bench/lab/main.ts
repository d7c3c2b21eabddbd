import '../../src/pwa/trusted-types.ts';
import { argon2 } from './argon2.ts';
import { bulk } from './bulk.ts';
import { camera } from './camera.ts';
import { codes } from './codes.ts';
import { frames } from './frames.ts';

const lab = { argon2, bulk, camera, codes, frames };

declare global {
  interface Window {
    lab: typeof lab;
  }
}

window.lab = lab;
