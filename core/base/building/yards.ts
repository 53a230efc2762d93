export { yard } from './rooms.ts';
