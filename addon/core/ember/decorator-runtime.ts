// The build adds this import to each file with a decorator, too late for
// ember-auto-import to see. It finds it here.
import 'decorator-transforms/runtime';
