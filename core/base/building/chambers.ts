export { gallery, hall as chamber, hall as suite } from './rooms.ts';
