import { describeFragments } from './fragments.js';

describeFragments('history', '');
