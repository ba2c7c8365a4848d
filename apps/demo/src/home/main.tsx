import { mount } from '../site/mount.tsx';
import { Home } from './Home.tsx';

mount(<Home />);
