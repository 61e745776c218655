import 'bare-elements';
import 'bare-elements/types/svelte';
import { mount } from 'svelte';
import App from './App.svelte';

mount(App, { target: document.querySelector('main')! });
