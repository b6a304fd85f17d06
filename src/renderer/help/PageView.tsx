import type { MarkedToken, Token, Tokens } from 'marked';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { locate, pictureUrl } from './book';
import styles from './manual.module.css';
import { addressOf, childrenOf, known, type Page } from './page';
import { Link, Marked } from './parts';
import { useReading } from './reading';

interface Props {
  readonly page: Page;
  readonly words: readonly string[];
}

function Picture({ href, text }: Tokens.Image): ReactElement {
  const toggle = (): void => useReading.setState(({ isWide }) => ({ isWide: !isWide }));
  return (
    <img className={styles.picture} src={pictureUrl(href)} alt={text} title={text} draggable={false} onClick={toggle} />
  );
}

/** Markdown becomes elements and text, and never HTML. */
export function PageView({ page, words }: Props): ReactNode {
  const all = (tokens: readonly Token[]): ReactNode =>
    known(tokens).map((token, at) => <Fragment key={at}>{one(token)}</Fragment>);

  function table({ header, rows }: Tokens.Table): ReactElement {
    const cells = (row: Tokens.TableCell[], Cell: 'th' | 'td'): ReactNode =>
      row.map(({ tokens }, at) => <Cell key={at}>{all(tokens)}</Cell>);
    return (
      <div className={styles.scrolls} tabIndex={0}>
        <table className="table">
          <thead>
            <tr>{cells(header, 'th')}</tr>
          </thead>
          <tbody>
            {rows.map((row, at) => (
              <tr key={at}>{cells(row, 'td')}</tr>
            ))}
          </tbody>
        </table>
      </div>
    );
  }

  function one(token: MarkedToken, address?: string): ReactNode {
    if (token.type === 'table') return table(token);
    if (token.type === 'image') return <Picture {...token} />;
    const children = childrenOf(token);
    const inner = children.length > 0 ? all(children) : 'text' in token && <Marked text={token.text} words={words} />;
    switch (token.type) {
      case 'heading': {
        const Heading = `h${Math.min(token.depth + 1, 4)}` as 'h2' | 'h3' | 'h4';
        return <Heading data-address={address}>{inner}</Heading>;
      }
      case 'paragraph':
        return <p>{inner}</p>;
      case 'list':
        return token.ordered ? <ol start={Number(token.start)}>{inner}</ol> : <ul>{inner}</ul>;
      case 'list_item':
        return <li>{inner}</li>;
      case 'code':
        return <pre>{inner}</pre>;
      case 'codespan':
        return <code>{inner}</code>;
      case 'strong':
        return <strong>{inner}</strong>;
      case 'em':
        return <em>{inner}</em>;
      case 'link': {
        const target = addressOf(token.href, page);
        return locate(target) ? <Link address={target}>{inner}</Link> : inner;
      }
      default:
        return inner;
    }
  }

  return page.sections.map(({ address, blocks }) =>
    blocks.map((block, at) => <Fragment key={`${address} ${at}`}>{one(block, address)}</Fragment>),
  );
}
