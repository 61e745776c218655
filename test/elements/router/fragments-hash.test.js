import { describeFragments } from './fragments.js';

describeFragments('hash', '#');
