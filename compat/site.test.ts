// A table of components by the outputs of `unmarshal site`. Each output must look and behave as the link does.
import { cp, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines } from './engines/all.ts';
import { Project, root } from './project.ts';
import { embeds, getBlogPage, PROBE, type Snippets, type Theme, themes } from './site/blog.ts';
import { type Component, components, type SiteName, sites } from './site/components.ts';
import { type Box, getDifferences, type Measurements, View } from './site/view.ts';
import { Tab } from './tab.ts';
import { react } from './versions.ts';

let project: Project;
let siteUrl: string;
let blogUrl: string;
let postCount = 0;
const builds: Partial<Record<SiteName, Promise<void>>> = {};

/** Builds a site, and adds the probe to each of its pages. */
async function buildSite(site: SiteName): Promise<void> {
  const folder = `sites/${site}`;
  await project.run('unmarshal', ['site', ...sites[site], '--out', folder]);
  const files = await readdir(join(project.folder, folder), { recursive: true });
  for (const page of files.filter((file) => file.endsWith('.html'))) {
    const html = await readFile(join(project.folder, folder, page), 'utf8');
    await project.write(join(folder, page), html.replace('<script', `${PROBE}<script`));
  }
}

beforeAll(async () => {
  project = await Project.create('site');
  await cp(join(root, 'compat/fixtures/app/complaints.ts'), join(project.folder, 'complaints.ts'));
  await project.install(['core', 'react', 'cli', 'markdown', 'node'], {
    ...react[19],
    '@emotion/react': '11.14.0',
    '@emotion/styled': '11.14.1',
    '@fontsource/lobster': '5.3.0',
    '@fontsource/pacifico': '5.3.0',
    '@radix-ui/react-dialog': '1.3.6',
    '@radix-ui/react-popover': '1.4.1',
    '@tailwindcss/vite': '4.3.5',
    '@vitejs/plugin-react': '6.4.0',
    bootstrap: '5.3.9',
    'styled-components': '6.7.0',
    tailwindcss: '4.3.5',
    vite: '8.4.4',
    vue: '3.5.48',
  });
  const fontUrl = await project.serve('node_modules/@fontsource/lobster');
  await project.write('src/hosted-font.css', `@import url("${fontUrl}latin.css");\n`);

  await project.run('vite', ['build', 'blog']);
  await cp(join(project.folder, 'blog/dist/probe.js'), join(project.folder, 'sites/probe.js'));
  siteUrl = await project.serve('sites');
  blogUrl = await project.serve('blog/dist');
});
afterAll(() => project?.remove());

describe.each(engines.filter(({ missing }) => !missing))('$name', (engine) => {
  const tab = new Tab(engine);
  const blogLooks: Partial<Record<Theme, Measurements>> = {};

  async function edit({ site, slug }: Component): Promise<void> {
    builds[site] ??= buildSite(site);
    await builds[site];
    await tab.load(`${siteUrl}${site}/${slug ? `${slug}/` : ''}`);
    await tab.type('Heading', 'Rye & "spelt"');
    await tab.type('Radius', '5');
    await expectSettings(new View(tab, true));
  }

  async function expectSettings(view: View): Promise<void> {
    await view.expectShown('heading', { text: 'Rye & "spelt"' });
    await view.expectShown('root', { 'border-top-left-radius': '5px' });
  }

  async function copySnippet(name: keyof Snippets): Promise<string> {
    await tab.click(name);
    await tab.until(`document.querySelector('[role=tab][aria-selected=true]').textContent`, name);
    return tab.evaluate(`document.querySelector('[role=tabpanel]:not([hidden]) [readonly]').value`);
  }

  async function use(component: Component, view: View): Promise<void> {
    await expectSettings(view);
    await view.expectSameLook('root');
    await component.use(view);
    expect(await view.probe('takeComplaints')).toEqual([]);
  }

  async function openPost(theme: Theme, pasted: string): Promise<void> {
    const file = `post-${++postCount}.html`;
    await project.write(`blog/dist/${file}`, getBlogPage(theme, pasted));
    await tab.load(blogUrl + file);
  }

  /** Checks that the blog has its own styles, has no gap or overlap at the component, and takes clicks. */
  async function expectBlogIntact(view: View, look: Measurements): Promise<void> {
    const blog = new View(tab, false);
    await expect.poll(async () => getDifferences(await blog.probe('measureBlog'), look)).toEqual([]);
    const getSpareHeight = async () =>
      (await blog.probe<Box>('describe', 'pasted')).height - (await view.probe<Box>('describe', 'root')).height;
    await expect.poll(getSpareHeight, { message: 'the spare height' }).toSatisfy((spare) => spare > -1 && spare < 40);
    await blog.click('share');
    await blog.expectShown('share', { text: 'Shared' });
  }

  /** A frame is opaque if its colour scheme differs from the page's, which only a screenshot shows. */
  async function expectTransparentFrame(view: View): Promise<void> {
    const { x, y, width } = await view.probePage<Box>('getFrame');
    const screenshot = await tab.page.screenshot();
    const getPixel = (left: number) => view.probePage('getPixel', screenshot, Math.round(left), Math.round(y) + 10);
    expect(await getPixel(x + width - 10), "the frame's background").toEqual(await getPixel(x + width + 10));
  }

  describe.each(components)('$name', (component) => {
    let link: Promise<{ snippets: Snippets; looks: Measurements[] }> | undefined;

    async function copyAndFollowLink() {
      await edit(component);
      const snippets = {
        Iframe: await copySnippet('Iframe'),
        Element: await copySnippet('Element'),
        Link: await copySnippet('Link'),
      };
      await tab.load(snippets.Link);
      const view = new View(tab, false);
      await use(component, view);
      return { snippets, looks: view.looks };
    }

    /** Runs once, in whichever test is first, so that any test can run alone. */
    function getLink() {
      link ??= copyAndFollowLink();
      return link;
    }

    test('the link', async () => {
      const { snippets } = await getLink();
      expect(snippets.Link).toContain(`${component.slug ?? component.site}/embed.html?`);
    });

    test('the preview', async () => {
      const { looks } = await getLink();
      await edit(component);
      await use(component, new View(tab, true, looks));
    });

    describe.each(themes)('in the %s blog', (theme) => {
      test.each(embeds)('$name', async ({ isInFrame, paste }) => {
        const { snippets, looks } = await getLink();
        if (!blogLooks[theme]) {
          await openPost(theme, '');
          blogLooks[theme] = await tab.evaluate<Measurements>('probe.measureBlog()');
        }
        await openPost(theme, paste(snippets));
        const view = new View(tab, isInFrame, looks);
        await use(component, view);
        await expectBlogIntact(view, blogLooks[theme]);
        if (isInFrame) await expectTransparentFrame(view);
      });
    });
  });
});
