import { createApp } from './create-app';

createApp();
