/** A block of source, with its strings picked out. */
export function Snippet({ source }: { source: string }) {
  const tokens = [...source.matchAll(/(['"]).*?\1|[^'"]+|./gs)];
  return (
    <pre className="snippet">
      <code>
        {tokens.map((token) => (
          <span key={token.index} className={token[1] && 'snippet-string'}>
            {token[0]}
          </span>
        ))}
      </code>
    </pre>
  );
}
