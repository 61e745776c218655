import { renderToString } from 'react-dom/server';
import { Defaults, Few } from './Defaults';

console.log(JSON.stringify({ Defaults: renderToString(<Defaults />), Few: renderToString(<Few />) }));
