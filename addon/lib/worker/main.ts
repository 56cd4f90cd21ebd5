// The entry point of the worker's script.

import { serve } from './serve';

serve(self);
self.postMessage('ready');
