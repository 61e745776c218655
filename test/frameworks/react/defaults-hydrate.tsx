import { hydrateRoot } from 'react-dom/client';
import { Defaults, Few } from './Defaults';

hydrateRoot(document.querySelector('main')!, location.search.includes('Few') ? <Few /> : <Defaults />);
