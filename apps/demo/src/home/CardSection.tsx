import { useExplain } from '@unmarshal/react';
import { Card } from '../card/Card.tsx';
import { schema } from '../card/schema.tsx';
import { Issues } from '../site/Issues.tsx';
import { Snippet } from './Snippet.tsx';
import { TryLinks } from './TryLinks.tsx';

const source = `// schema.tsx
/** @jsxImportSource @unmarshal/core */
const card: SchemaOf<CardConfig> = (
  <unmarshaller>
    <string name="person_name" prop="name" defaultValue="Ada" />
    <number name="person_age" prop="age" min={0} integer />
    <holder name="colors">
      <color name="background_color" prop="background"
        defaultValue="#69b0dc" />
    </holder>
  </unmarshaller>
);

// Card.tsx
function Card(props: Props<typeof card>) {
  const { name, colors } = useUnmarshal(card, propsLookup(props));
  return <h1 style={{ background: colors.background }}>{name}</h1>;
}

<ConfigProvider overrides={urlLookup()}>
  <Card />
</ConfigProvider>;`;

const links = [
  { label: 'Someone else', query: '?person_name=Grace&person_age=85' },
  { label: 'A darker card', query: '?background_color=midnightblue' },
  { label: 'A link with a mistake', query: '?background_color=ff0000&person_name=Zoë&person_age=abc' },
];

/** The card beside its source. */
export function CardSection() {
  const { issues } = useExplain(schema);
  return (
    <section id="card" aria-labelledby="card-heading">
      <h2 id="card-heading">A card with three settings</h2>
      <p className="lead">A mistake in the link gets a message, and every other setting keeps its value.</p>
      <div className="columns card-columns">
        <div>
          <Card />
          <Issues issues={issues} />
          <TryLinks links={links} />
        </div>
        <Snippet source={source} />
      </div>
    </section>
  );
}
