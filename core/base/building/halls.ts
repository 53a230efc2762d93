export { hall, rotunda } from './rooms.ts';
