import '../../src/pwa/trusted-types.ts';
import { argon2 } from './argon2.ts';
import { bulk } from './bulk.ts';
import { camera } from './camera.ts';
import { frames } from './frames.ts';
import { refuseHugePicture } from './huge-picture.ts';
import { photos } from './photos.ts';

const lab = { argon2, bulk, camera, frames, photos, refuseHugePicture };

declare global {
  interface Window {
    lab: typeof lab;
  }
}

window.lab = lab;
