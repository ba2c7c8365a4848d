import { ConfigProvider, urlLookup } from '@unmarshal/react';
import { Chart } from '../chart/Chart.tsx';
import { mount } from '../site/mount.tsx';
import './embed.css';

mount(
  <ConfigProvider overrides={urlLookup()}>
    <Chart />
  </ConfigProvider>,
);
