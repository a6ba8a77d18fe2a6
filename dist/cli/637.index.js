export const id = 637;
export const ids = [637];
export const modules = {

/***/ 9637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderHtml: () => (/* binding */ renderHtml)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./packages/render/src/markdown.ts + 1 modules
var markdown = __webpack_require__(1114);
;// CONCATENATED MODULE: ./packages/render/src/html/assets.generated.json
const assets_generated_namespaceObject = /*#__PURE__*/JSON.parse('{"K":"(function(){function e(e,t={},...n){let r=Object.assign(document.createElement(e),t);return r.append(...n),r}function t(t,n,r){return e(`button`,{type:`button`,className:t,onclick:r},n)}let n=new Intl.NumberFormat(`en-US`);function r(e){return n.format(e)}function i(t){return e(`span`,{className:`count`},r(t))}let a={amp:`&`,lt:`<`,gt:`>`,quot:`\\"`};function o(e){return e.normalize(`NFKD`).replace(/\\\\p{M}/gu,``).toLowerCase()}function s(e){return[e,...(e.children??[]).flatMap(s)]}function c({html:e,detail:t=``,badge:n,links:r,values:i}){return[e.replace(/<[^>]*>/g,``).replace(/&(\\\\w+);/g,(e,t)=>a[t]??e),t,n?.label,...r.map(({label:e})=>e),...Object.values(i).flat()].join(` `)}function l(e,t=[]){for(let n of t)e?.set(n,(e.get(n)??0)+1)}function u({items:e,facets:t}){let n=e.map(e=>{let n=s(e),r=e=>[...new Set(n.flatMap(({values:t})=>t[e]??[]))];return{item:e,values:new Map(t.map(({key:e})=>[e,r(e)])),words:o(n.map(c).join(` `))}});return{cards:n,facets:t.map(e=>{let t=/* @__PURE__ */ new Map;for(let{values:r}of n)l(t,r.get(e.key));let r=[...t].sort(([e,t],[n,r])=>r-t||e.localeCompare(n));return{...e,order:e.order?.filter(e=>t.has(e))??r.map(([e])=>e)}}).filter(({order:e})=>e.length>0)}}function d(e){if(!/^#\\\\d+$/.test(e))return t=>t.includes(e);let t=RegExp(`${e}(?!\\\\\\\\d)`);return e=>t.test(e)}function f({cards:e,facets:t},{search:n,chosen:r}){let i=o(n).split(/\\\\s+/).filter(Boolean).map(d),a=[...r].filter(([,e])=>e.size>0),s={cards:[],counts:new Map(t.map(({key:e})=>[e,/* @__PURE__ */ new Map]))};for(let t of e){if(!i.every(e=>e(t.words)))continue;let e=a.filter(([e,n])=>!t.values.get(e)?.some(e=>n.has(e)));e.length===0&&s.cards.push(t);for(let[n,r]of s.counts)e.every(([e])=>e===n)&&l(r,t.values.get(n))}return s}function p({title:n,order:a},o,s){let c=[.../* @__PURE__ */ new Set([...a,...o])].map(t=>{let n=e(`input`,{type:`checkbox`});n.onchange=()=>{o.delete(t)||o.add(t),s()};let r=i(0);return{value:t,box:n,count:r,node:e(`label`,{},n,e(`span`,{},t),` `,r)}}),l,u=!1,d=()=>{let e=0;for(let{value:t,box:n,count:i,node:a}of c){let s=l?.get(t)??0;s>0&&(e+=1),n.checked=o.has(t),a.hidden=!(s>0&&(u||e<=7))&&!n.checked&&document.activeElement!==n,a.hidden||(i.textContent=r(s))}f.hidden=e<=7,f.textContent=u?`Show fewer`:`Show all ${r(e)}`,f.ariaExpanded=String(u),p.hidden=c.every(({node:e})=>e.hidden)},f=t(`quiet`,``,()=>{u=!u,d()}),p=e(`fieldset`,{},e(`legend`,{},n),...c.map(({node:e})=>e),f);return{node:p,show(e){l=e,d()}}}function m(e){let t=e=>/^([^/:]+)[/:]/.exec(e)?.[1];return[...new Set(e.flatMap(e=>t(e)??[]))].sort().map(n=>({key:`label:${n}`,title:`Label: ${n}`,facet:`label`,values:e.filter(e=>t(e)===n),rest:`No ${n} label`})).filter(({values:e})=>e.length>1)}function h({facets:e}){return e.flatMap(({key:e,title:t,order:n})=>[{key:e,title:t,facet:e,values:n,rest:`No ${t.toLowerCase()}`},...e===`label`?m(n):[]])}let g={key:`none`,title:`Nothing`,facet:``,values:[],rest:`All`};function _(e,{facet:t,values:n,rest:r},{chosen:i}){let a=n.filter(e=>i.get(t)?.has(e)),o=new Map((a.length>0?a:n).map(e=>[e,{title:e,cards:[]}])),s={title:r,cards:[]};for(let n of e){let e=(n.values.get(t)??[]).flatMap(e=>o.get(e)??[]);for(let t of e.length>0?e:[s])t.cards.push(n)}return[...o.values(),s].filter(e=>e.cards.length>0)}function v(e){return new URLSearchParams(e.slice(1)).get(`view`)}function y(e,{facets:t}){let n=new URLSearchParams(e.slice(1));return{search:n.get(`q`)??``,group:n.get(`group`)??``,chosen:new Map(t.map(({key:e})=>[e,new Set(n.getAll(e))]))}}function b({search:e,group:t,chosen:n},r){let i=new URLSearchParams({view:r.key,...e&&{q:e},...t&&{group:t}});for(let[e,t]of n)for(let n of t)i.append(e,n);return`#${i}`}function x({label:t,url:n}){return n?e(`a`,{href:n},t):e(`span`,{},t)}function S({values:e,badge:n},{groupedBy:r,choose:i}){return Object.entries(e).flatMap(([e,a])=>e===r&&a.length===1?[]:a.filter(e=>e!==n?.label).map(n=>{let r=t(`chip ${e}`,n,()=>i(e,n));return Object.assign(r,{tabIndex:-1,title:`Filter by ${n}`})}))}function C(t,n){let{html:r,detail:i,fix:a,badge:o,links:s,children:c=[]}=t,l=o?[e(`span`,{className:`badge ${o.tone}`},o.label)]:[],u=e(`li`,{className:`row`},e(`div`,{className:`prose`,innerHTML:r}),e(`div`,{className:`links`},...s.map(x)));return i&&u.append(e(`p`,{className:`detail`},i)),a&&u.append(e(`pre`,{},a)),u.append(e(`div`,{className:`chips`},...l,...S(t,n))),c.length>0&&u.append(e(`ul`,{className:`children`},...c.map(e=>C(e,n)))),u}function*w(t,n,r){for(let{title:a,cards:o}of t){let t=e(`ul`,{className:`rows`});r.append(e(`section`,{},e(`h2`,{},a,` `,i(o.length)),t));for(let{item:e}of o)yield t.appendChild(C(e,n))}}function T(){let n=e(`div`,{className:`results`,tabIndex:-1}),r=e(`div`),i=[].values(),a=0,o=e=>{for(let t=0;t<e&&!i.next().done;t+=1)--a;n.append(r),c.hidden=a===0},s=()=>o(a),c=t(`quiet`,`Show all at once`,()=>{s(),n.focus({preventScroll:!0})});return new IntersectionObserver(e=>{e.some(({isIntersecting:e})=>e)&&o(100)},{rootMargin:`100000px 0px 600px`}).observe(r),{node:n,showAll:c,drawAll:s,show(e,t){n.replaceChildren(),i=w(e,t,n),a=e.reduce((e,{cards:t})=>e+t.length,0),o(100)}}}let E=matchMedia(`(min-width: 52rem)`);function D(e,{items:t,noun:[n,i]}){if(t.length===0)return`This release has no ${i}.`;let a=`${r(t.length)} ${t.length===1?n:i}`;return e===0?`No ${n} matches.`:e===t.length?a:`${r(e)} of ${a}`}function O(t=``){return e(`div`,{className:`passage prose`,innerHTML:t})}function k(n,r){let i=u(n),a=[...h(i),g],o=T(),s=[O(n.before),O(n.after)],c=e(`p`,{role:`status`}),l=e(`summary`),d=`Search ${n.noun[1]}`,m=e(`input`,{type:`search`,value:r.search,placeholder:d,ariaLabel:d}),v=e(`select`,{},...a.map(({key:e,title:t})=>new Option(t,e)));v.selectedIndex=Math.max(0,a.map(({key:e})=>e).indexOf(r.group));let y=()=>{let{cards:e,counts:t}=f(i,r),u=a[v.selectedIndex]??g,d=[...r.chosen.values()].reduce((e,{size:t})=>e+t,0),p=d>0||r.search.trim()!==``;for(let[e,n]of k)n.show(t.get(e));o.show(_(e,u,r),{groupedBy:u.facet,choose:S});for(let e of s)e.hidden=p||!e.hasChildNodes();c.textContent=D(e.length,n),l.textContent=d>0?`Filters (${d})`:`Filters`,w.hidden=!p},x=()=>{y(),history.replaceState(null,``,b(r,n)),c.getBoundingClientRect().top<0&&c.scrollIntoView()},S=(e,t)=>{r.chosen.get(e)?.add(t),x()},C=()=>{m.value=``,r.search=``;for(let e of r.chosen.values())e.clear();x(),m.focus()};m.oninput=()=>{r.search=m.value,x()},v.onchange=()=>{r.group=v.value,x()};let w=t(`quiet`,`Clear search and filters`,C),k=new Map(i.facets.map(e=>[e.key,p(e,r.chosen.get(e.key)??/* @__PURE__ */ new Set,x)])),A=e(`details`,{open:E.matches},l,...[...k.values()].map(({node:e})=>e));E.onchange=()=>{A.open=E.matches},y();let j=e(`div`,{className:`toolbar`,role:`search`},e(`div`,{className:`search`},m,e(`kbd`,{ariaHidden:`true`},`/`)),e(`label`,{className:`grouping`},`Group by`,v),t(`skip`,`Skip to the results`,()=>o.node.focus())),M=e(`div`,{className:`tally`},c,w,o.showAll);return{node:e(`div`,{className:`explorer`},j,A,e(`div`,{className:`content`},s[0],M,o.node,s[1])),search:m,clear:C,drawAll:o.drawAll}}let A=JSON.parse(document.getElementById(`views`)?.textContent??``),j=A.map(({key:t,title:n,items:r})=>e(`a`,{href:`#view=${t}`},n,` `,i(r.length))),M=e(`div`);function N(){let e=A.find(({key:e})=>e===v(location.hash))??A[0];for(let[t,n]of j.entries())n.ariaCurrent=A[t]===e?`page`:null;let t=k(e,y(location.hash,e));return M.replaceChildren(t.node),t}let P=N();document.querySelector(`main`)?.replaceChildren(e(`nav`,{ariaLabel:`Views`},...j),M),addEventListener(`hashchange`,()=>{P=N()}),addEventListener(`beforeprint`,()=>P.drawAll()),addEventListener(`keydown`,e=>{e.ctrlKey||e.metaKey||e.isComposing||(e.key===`Escape`&&P.clear(),e.key===`/`&&e.target!==P.search&&(e.preventDefault(),P.search.focus(),P.search.select()))})})();","i":":root { color-scheme: light dark; --page: #f7f7fa; --card: #ffffff; --tint: #eff0f5; --line: #e0e2ea; --text: #1a1c25; --muted: #5b6072; --accent: #4a45d1; --accent-tint: #ebeafd; --good: #14683d; --good-tint: #dff5e7; --warning: #7d4e00; --warning-tint: #fff1cf; --danger: #b01e37; --danger-tint: #ffe6ea; --mono: ui-monospace, \\"SF Mono\\", Menlo, Consolas, \\"DejaVu Sans Mono\\", monospace; } @media screen and (prefers-color-scheme: dark) { :root { --page: #0f1016; --card: #181a23; --tint: #232633; --line: #2d3040; --text: #e8e9f0; --muted: #a0a5b8; --accent: #aaa7ff; --accent-tint: #27264a; --good: #72dba1; --good-tint: #133324; --warning: #f5c869; --warning-tint: #382c10; --danger: #ff9cab; --danger-tint: #411a23; } } * { box-sizing: border-box; margin: 0; } /* Said twice, to outweigh the rules that set a display. */ [hidden][hidden] { display: none; } :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; } body { background: var(--page); color: var(--text); font: 0.9375rem / 1.55 Inter, system-ui, sans-serif; overflow-wrap: anywhere; } a { color: var(--accent); text-decoration: none; &:hover { text-decoration: underline; } } button, input, select { color: inherit; font: inherit; accent-color: var(--accent); } button { padding: 0; border: 0; background: none; cursor: pointer; } code, kbd, pre { border-radius: 0.3rem; background: var(--tint); font: 0.86em var(--mono); } code, kbd { padding: 0.12em 0.35em; } pre { padding: 0.7rem 0.9rem; overflow-x: auto; line-height: 1.5; } .count { color: var(--muted); font-size: 0.8125rem; font-weight: 500; font-variant-numeric: tabular-nums; white-space: nowrap; } .quiet { color: var(--accent); font-size: 0.8125rem; font-weight: 500; } .badge, .chip { padding: 0.05rem 0.55rem; border-radius: 1rem; background: var(--tint); color: var(--muted); font-size: 0.75rem; } .badge { font-weight: 600; &.good { background: var(--good-tint); color: var(--good); } &.warning { background: var(--warning-tint); color: var(--warning); } &.danger { background: var(--danger-tint); color: var(--danger); } } html { scroll-padding-top: 5rem; scrollbar-gutter: stable; } body { /* Rows that are drawn late must push the footer away, not scroll past the reader. */ overflow-anchor: none; max-width: 72rem; margin-inline: auto; padding-inline: clamp(1rem, 4vw, 2rem); } h2 { margin-bottom: 0.5rem; font-size: 1.0625rem; letter-spacing: -0.01em; & .count { margin-left: 0.25rem; } } nav { display: flex; gap: 0 clamp(1rem, 4vw, 1.75rem); flex-wrap: wrap; border-bottom: 1px solid var(--line); & > * { margin-bottom: -1px; padding-block: 0.6rem; border-bottom: 2px solid transparent; color: var(--muted); font-weight: 600; } & > [aria-current] { border-color: var(--accent); color: var(--text); } } .explorer { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0 2rem; align-items: start; padding-bottom: 2rem; } .toolbar { display: flex; flex-wrap: wrap; grid-column: 1 / -1; gap: 0.6rem 1rem; padding-block: 0.9rem; background: var(--page); & :is(input, select) { height: 2.5rem; padding-inline: 0.8rem; border: 1px solid var(--line); border-radius: 0.6rem; background: var(--card); color: var(--text); /* A phone zooms in on a field with smaller text. */ font-size: 1rem; } & select { flex: 1; min-width: 0; padding-right: 2rem; appearance: none; } } .grouping { position: relative; display: flex; flex: 1 1 15rem; gap: 0.6rem; align-items: center; min-width: 0; color: var(--muted); white-space: nowrap; &::after { content: \\"\\"; position: absolute; right: 0.9rem; padding: 0.18rem; border: solid; border-width: 0 2px 2px 0; transform: translateY(-20%) rotate(45deg); pointer-events: none; } } .search { position: relative; flex: 99 1 16rem; & input { width: 100%; } & kbd { position: absolute; top: 0.6rem; right: 0.7rem; color: var(--muted); } & :is(:focus, :not(:placeholder-shown)) + kbd { display: none; } } .skip:not(:focus) { position: absolute; clip-path: inset(50%); } details { margin-bottom: 0.9rem; border: 1px solid var(--line); border-radius: 0.6rem; background: var(--card); font-size: 0.875rem; } summary { padding: 0.6rem 0.8rem; font-weight: 600; cursor: pointer; } fieldset { min-width: 0; margin-bottom: 1.1rem; padding: 0 0.3rem; border: 0; & > * { padding: var(--choice-padding, 0.55rem) 0.5rem; } & > label { display: grid; grid-template-columns: auto 1fr auto; gap: 0.55rem; align-items: center; border-radius: 0.4rem; cursor: pointer; &:hover { background: var(--tint); } &:has(:checked) { background: var(--accent-tint); } } } legend { color: var(--muted); font-size: 0.6875rem; font-weight: 700; letter-spacing: 0.07em; text-transform: uppercase; } .tally { display: flex; flex-wrap: wrap; gap: 0 1rem; color: var(--muted); font-size: 0.8125rem; } @media (hover: none) { .search kbd { display: none; } } @media screen and (min-width: 52rem) { .explorer { grid-template-columns: 15rem minmax(0, 1fr); } .toolbar { position: sticky; top: 0; z-index: 1; } details { --choice-padding: 0.18rem; position: sticky; top: 4.3rem; max-height: calc(100vh - 5.3rem); overflow-y: auto; scrollbar-width: thin; border: 0; background: none; } summary { display: none; } } @media print { nav, details, .toolbar { display: none; } } header { display: flex; flex-wrap: wrap; gap: 1.25rem 2rem; align-items: end; justify-content: space-between; padding-block: 2.25rem 1.25rem; & > :first-child { flex: 99 1 auto; } } h1 { font-size: clamp(2rem, 6vw, 2.75rem); line-height: 1.15; letter-spacing: -0.03em; } .repository { font-weight: 600; } .facts { margin-top: 0.3rem; color: var(--muted); font-size: 0.875rem; & > :not(:last-child)::after { content: \\"·\\"; margin-inline: 0.5em 0.25em; } } .summary { display: grid; flex: 1 1 auto; gap: 0.6rem; } .figures { display: flex; gap: 0.5rem clamp(1rem, 4vw, 2.25rem); justify-content: space-between; padding: 0; color: var(--muted); font-size: 0.8125rem; list-style: none; & b { display: block; color: var(--text); font-size: 1.5rem; font-weight: 650; line-height: 1.2; } } .attention { display: flex; justify-content: space-between; padding: 0.4rem 0.8rem; border-radius: 0.5rem; background: var(--warning-tint); color: var(--warning); font-size: 0.875rem; font-weight: 600; &::after { content: \\"→\\"; } } footer { padding-block: 1.5rem 3rem; border-top: 1px solid var(--line); & ul { display: flex; flex-wrap: wrap; gap: 0.3rem 1.1rem; padding: 0; list-style: none; } } .results { outline: 0; & section { margin-block: 0.6rem 1.5rem; } } .rows, .passage { border: 1px solid var(--line); border-radius: 0.75rem; background: var(--card); } .rows { padding: 0; } .passage { margin-bottom: 1rem; padding: 0.8rem 1.1rem; } .row { display: grid; grid-template-columns: minmax(0, 1fr) fit-content(30%); column-gap: 1rem; padding: 0.7rem 1.1rem; break-inside: avoid; & + & { border-top: 1px solid var(--line); } & > :nth-child(n + 3) { grid-column: 1 / -1; } & > pre { margin-top: 0.4rem; } } .links { display: flex; flex-wrap: wrap; gap: 0 0.6rem; align-content: start; justify-content: end; color: var(--muted); font-size: 0.8125rem; font-weight: 500; font-variant-numeric: tabular-nums; line-height: 1.8; } .detail { color: var(--muted); font-size: 0.875rem; } .chips:not(:empty) { display: flex; flex-wrap: wrap; gap: 0.3rem; margin-top: 0.35rem; } .chip { &:is(.author, .kind) { padding-inline: 0.25rem; background: none; } &.section, &:hover { background: var(--accent-tint); color: var(--accent); } } .children { margin-top: 0.6rem; padding: 0; border-left: 2px solid var(--line); & > .row { padding-right: 0; } } .prose { & > * + * { margin-top: 0.5rem; } & :any-link { text-decoration: underline; text-underline-offset: 0.15em; } & :is(ul, ol) { padding-left: 1.4rem; } & h3 { font-size: 1em; } & pre > * { padding: 0; font: inherit; } & blockquote { padding-left: 0.8rem; border-left: 3px solid var(--line); color: var(--muted); } & table { display: block; overflow-x: auto; overflow-wrap: normal; border-collapse: collapse; } & :is(th, td) { padding: 0.25rem 0.7rem; border: 1px solid var(--line); } } .as-typed { white-space: pre-wrap; } "}');
// EXTERNAL MODULE: ./packages/core/src/index.ts + 51 modules
var src = __webpack_require__(6190);
// EXTERNAL MODULE: ./packages/render/src/spans.ts
var spans = __webpack_require__(2526);
// EXTERNAL MODULE: ./packages/render/src/views.ts
var views = __webpack_require__(1613);
;// CONCATENATED MODULE: ./packages/render/src/html/markup.ts

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
function escapeHtml(text) {
    return (0,spans/* withoutControls */.D)(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}
/** Any other address could run script or, in a page opened from disk, point at the reader's files. */
function isWebAddress(url) {
    return /^(?:https?:\/\/|mailto:)/i.test(url);
}
function linkTo(label, base, path) {
    return { label: (0,spans/* withoutControls */.D)(label), url: base && isWebAddress(base) ? `${base}/${path}` : null };
}
function linkHtml({ label, url }) {
    return url ? `<a href="${escapeHtml(url)}">${escapeHtml(label)}</a>` : escapeHtml(label);
}

// EXTERNAL MODULE: ./node_modules/.pnpm/micromark@4.0.3_supports-color@7.2.0/node_modules/micromark/index.js + 1 modules
var micromark = __webpack_require__(3553);
// EXTERNAL MODULE: ./node_modules/.pnpm/micromark-extension-gfm-autolink-literal@2.1.0/node_modules/micromark-extension-gfm-autolink-literal/lib/syntax.js
var syntax = __webpack_require__(6254);
// EXTERNAL MODULE: ./node_modules/.pnpm/micromark-extension-gfm-autolink-literal@2.1.0/node_modules/micromark-extension-gfm-autolink-literal/lib/html.js
var html = __webpack_require__(532);
// EXTERNAL MODULE: ./node_modules/.pnpm/micromark-extension-gfm-strikethrough@2.1.0/node_modules/micromark-extension-gfm-strikethrough/lib/syntax.js
var lib_syntax = __webpack_require__(7396);
// EXTERNAL MODULE: ./node_modules/.pnpm/micromark-extension-gfm-strikethrough@2.1.0/node_modules/micromark-extension-gfm-strikethrough/lib/html.js
var lib_html = __webpack_require__(3290);
// EXTERNAL MODULE: ./node_modules/.pnpm/micromark-extension-gfm-table@2.1.2/node_modules/micromark-extension-gfm-table/lib/syntax.js + 2 modules
var micromark_extension_gfm_table_lib_syntax = __webpack_require__(3527);
// EXTERNAL MODULE: ./node_modules/.pnpm/micromark-extension-gfm-table@2.1.2/node_modules/micromark-extension-gfm-table/lib/html.js
var micromark_extension_gfm_table_lib_html = __webpack_require__(909);
// EXTERNAL MODULE: ./node_modules/.pnpm/micromark-extension-gfm-task-list-item@2.1.0/node_modules/micromark-extension-gfm-task-list-item/lib/syntax.js
var micromark_extension_gfm_task_list_item_lib_syntax = __webpack_require__(5686);
// EXTERNAL MODULE: ./node_modules/.pnpm/micromark-extension-gfm-task-list-item@2.1.0/node_modules/micromark-extension-gfm-task-list-item/lib/html.js
var micromark_extension_gfm_task_list_item_lib_html = __webpack_require__(6684);
// EXTERNAL MODULE: ./packages/render/src/note.ts + 2 modules
var src_note = __webpack_require__(3170);
;// CONCATENATED MODULE: ./packages/render/src/html/note.ts








// micromark escapes all HTML, except what this lets through. So each `<` of its output opens a tag of
// a known form, which is what makes the patterns below exact.
const FORMATTING_TAG = /^<(?:\/?(?:b|i|em|strong|code|kbd|sub|sup|ins|del)|br ?\/?)>$/i;
const IMAGE = /<img src="([^"]*)" alt="([^"]*)"[^>]*>/g;
const LINK_OR_IMAGE = new RegExp(`<a href="([^"]*)"[^>]*>(.*?)</a>|${IMAGE.source}`, 'gs');
const NO_MARKUP = /^\p{L}(?:[\p{L}\p{N} ,;'()/-]|\.(?![\p{L}\p{N}]))*$/u;
function tagHtml(tag) {
    if (FORMATTING_TAG.test(tag))
        return tag;
    const attribute = (name) => escapeHtml(new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? '');
    return /^<img /i.test(tag) ? `<img src="${attribute('src')}" alt="${attribute('alt')}">` : escapeHtml(tag);
}
const OPTIONS = {
    extensions: [
        (0,syntax/* gfmAutolinkLiteral */.$)(),
        (0,lib_syntax/* gfmStrikethrough */.K)(),
        (0,micromark_extension_gfm_table_lib_syntax/* gfmTable */.x)(),
        (0,micromark_extension_gfm_task_list_item_lib_syntax/* gfmTaskListItem */.J)(),
        { disable: { null: ['htmlFlow'] } },
    ],
    htmlExtensions: [
        (0,html/* gfmAutolinkLiteralHtml */.s)(),
        (0,lib_html/* gfmStrikethroughHtml */.t)(),
        (0,micromark_extension_gfm_table_lib_html/* gfmTableHtml */.k)(),
        (0,micromark_extension_gfm_task_list_item_lib_html/* gfmTaskListItemHtml */.Q)(),
        {
            exit: {
                htmlTextData(token) {
                    // Unlike `raw`, `tag` writes nothing inside the description of an image, which is an attribute.
                    this.tag(tagHtml(this.sliceSerialize(token)));
                },
            },
        },
    ],
};
function note_anchor(url, content) {
    return isWebAddress(url) ? `<a href="${url}">${content}</a>` : content;
}
/** An image becomes a link to itself, so that nothing is fetched until the reader asks. */
function withSafeLinks(html) {
    const describe = (alt) => (alt ? `Image: ${alt}` : 'Image');
    return html.replace(LINK_OR_IMAGE, (_, href, content, src, alt) => {
        if (content === undefined)
            return note_anchor(src ?? '', describe(alt));
        const label = content.replace(IMAGE, (_image, _src, inner) => describe(inner)).replace(/<a [^>]*>/g, '');
        return note_anchor(href ?? '', label);
    });
}
/** Emphasis and tables are read only here, and a pile of their marks costs as much as one of brackets. */
function isReadable(markdown) {
    const marks = markdown.match(/[*~|]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu)?.length ?? 0;
    return marks <= src/* MARKDOWN_LIMITS */.JO.brackets && (0,src/* withinInlineLimits */.$2)(markdown);
}
/** A note as HTML that runs and loads nothing. Beyond the limits of the parser, it is shown as typed. */
function noteHtml(note, surface, rules) {
    if (NO_MARKUP.test(note.text))
        return `<p>${note.text}</p>`;
    if (!isReadable(note.text))
        return `<p class="as-typed">${escapeHtml(note.text)}</p>`;
    // A browser joins wrapped lines by itself, and a table needs its own.
    const html = (0,micromark/* micromark */.yt)((0,src_note/* safePassage */.I9)(note, surface, { ...rules, 'line-breaks': 'keep' }), OPTIONS);
    // Headings of a note stay below those of the page, by which a screen reader moves.
    return withSafeLinks(html).replace(/<(\/?)h[1-6]>/g, '<$1h3>');
}

;// CONCATENATED MODULE: ./packages/render/src/html/entries.ts





function nameOf(handle, { people }) {
    const login = Object.hasOwn(people, handle) ? people[handle]?.login : null;
    return (0,spans/* withoutControls */.D)(login ? `@${login}` : handle);
}
function placed(sections, above = []) {
    return sections.flatMap(({ title, entries, sections: below }) => {
        const path = [...above, title].filter(Boolean);
        const section = (0,spans/* withoutControls */.D)(path.join(' › '));
        return [...entries.map((entry) => ({ entry, section })), ...placed(below, path)];
    });
}
function linksOf(entry, { repository }) {
    const elsewhere = entry.issue?.repository ?? entry.repository;
    const base = repository?.url.replace(/[^/]+\/[^/]+$/, (own) => elsewhere ?? own);
    const tickets = entry.tickets ?? [];
    const isNumber = (ticket) => /^\d+$/.test(ticket);
    const numbers = [...(entry.issue ? [entry.issue.number] : []), ...entry.issues, ...tickets.filter(isNumber)];
    const issues = [...new Set(numbers.map(Number))].filter((number) => !entry.prs.includes(number));
    return [
        ...entry.prs.map((number) => linkTo(`${elsewhere ?? ''}#${number}`, base, `pull/${number}`)),
        ...entry.commits.map((sha) => linkTo(sha.slice(0, 7), base, `commit/${sha}`)),
        ...issues.map((number) => linkTo(`${elsewhere ?? ''}#${number}`, base, `issues/${number}`)),
        ...tickets.filter((ticket) => !isNumber(ticket)).map((ticket) => linkTo(ticket, undefined, '')),
    ];
}
function itemOf(entry, sections, release, render) {
    const notes = (entry.notes ?? []).map(({ text }) => `<li>${render({ text, format: 'markdown' })}</li>`);
    const people = [...entry.authors, ...(entry.developers ?? [])];
    const progress = entry.issue?.progress;
    return {
        html: render(entry) + (notes.length > 0 ? `<ul>${notes.join('')}</ul>` : ''),
        links: linksOf(entry, release),
        values: {
            section: [...new Set(sections)].filter(Boolean),
            label: [...new Set(entry.labels.map(spans/* withoutControls */.D))],
            scope: entry.scope ? [(0,spans/* withoutControls */.D)(entry.scope)] : [],
            author: [...new Set(people.map((handle) => nameOf(handle, release)))],
        },
        ...(progress && { detail: `${progress.join('/')} done` }),
        ...(entry.breaking && { badge: { label: 'Breaking', tone: 'danger' } }),
        ...(entry.children && { children: entry.children.map((child) => itemOf(child, [], release, render)) }),
    };
}
/** An entry that several sections print is one item, so that it counts once. */
function entriesView(release, config) {
    const surface = { ...(0,views/* surfaceOf */.lI)(release, 'file'), unlinked: !config.text['link-references'] };
    const render = (note) => noteHtml(note, surface, config.text);
    const placements = placed(release.sections);
    // Supersections share out the children of an issue, and each share must stay.
    const byEntry = (0,src/* groupBy */.$z)(placements, ({ entry }) => JSON.stringify([entry.id, entry.text, entry.children]));
    return {
        key: 'notes',
        title: 'Notes',
        noun: ['entry', 'entries'],
        facets: [
            { key: 'section', title: 'Section', order: [...new Set(placements.map(({ section }) => section))] },
            { key: 'label', title: 'Label' },
            { key: 'scope', title: 'Scope' },
            { key: 'author', title: 'Author' },
        ],
        items: [...byEntry.values()].flatMap((same) => {
            const sections = same.map(({ section }) => section);
            return same[0] ? [itemOf(same[0].entry, sections, release, render)] : [];
        }),
        ...(release.before && { before: render(release.before) }),
        ...(release.after && { after: render(release.after) }),
    };
}

;// CONCATENATED MODULE: ./packages/render/src/html/ledger.ts



const STATUSES = {
    attention: { label: 'Needs attention', tone: 'warning' },
    skipped: { label: 'Skipped', tone: 'plain' },
    listed: { label: 'Listed', tone: 'good' },
};
const SEVERITIES = {
    error: { label: 'Error', tone: 'danger' },
    warning: { label: 'Warning', tone: 'warning' },
    notice: { label: 'Notice', tone: 'plain' },
};
function plainHtml(text) {
    const parts = (0,spans/* splitCodeSpans */.Z)(text).map(({ text, code }) => code ? `<code>${escapeHtml(text.replace(/^`+|(?<!`)`+$/g, ''))}</code>` : escapeHtml(text));
    return `<p>${parts.join('')}</p>`;
}
function subjectLinks({ pr, issue, commit }, { repository }) {
    return [
        ...(pr ? [linkTo(`#${pr}`, repository?.url, `pull/${pr}`)] : []),
        ...(issue ? [linkTo(`#${issue}`, repository?.url, `issues/${issue}`)] : []),
        ...(commit ? [linkTo(commit.slice(0, 7), repository?.url, `commit/${commit}`)] : []),
    ];
}
function kindOf({ pr, issue, fragment }) {
    if (fragment)
        return 'Fragment';
    if (issue)
        return 'Issue';
    return pr ? 'Pull request' : 'Commit';
}
function ledgerView(release) {
    const itemOf = (item) => ({
        html: plainHtml(item.title || item.fragment || kindOf(item)),
        detail: (0,spans/* withoutControls */.D)((0,src/* capitalise */.sK)(item.reason)),
        badge: STATUSES[item.status],
        links: [
            ...subjectLinks(item, release),
            ...(item.title && item.fragment ? [linkTo(item.fragment, undefined, '')] : []),
        ],
        values: { status: [STATUSES[item.status].label], kind: [kindOf(item)] },
    });
    return {
        key: 'ledger',
        title: 'Ledger',
        noun: ['change', 'changes'],
        facets: [
            { key: 'status', title: 'Status', order: Object.values(STATUSES).map(({ label }) => label) },
            { key: 'kind', title: 'Kind' },
        ],
        items: release.ledger.map(itemOf),
    };
}
function diagnosticsView(release) {
    const itemOf = (diagnostic) => ({
        html: plainHtml((0,src/* capitalise */.sK)(diagnostic.message)),
        badge: SEVERITIES[diagnostic.severity],
        links: subjectLinks(diagnostic, release),
        values: { severity: [SEVERITIES[diagnostic.severity].label], code: [diagnostic.code] },
        ...((diagnostic.file ?? diagnostic.line) ? { detail: (0,spans/* withoutControls */.D)((0,src/* placeOf */.$t)(diagnostic)) } : {}),
        ...(diagnostic.fix ? { fix: (0,spans/* withoutControls */.D)(diagnostic.fix) } : {}),
    });
    return {
        key: 'diagnostics',
        title: 'Diagnostics',
        noun: ['diagnostic', 'diagnostics'],
        facets: [
            { key: 'severity', title: 'Severity', order: Object.values(SEVERITIES).map(({ label }) => label) },
            { key: 'code', title: 'Code' },
        ],
        items: release.diagnostics.map(itemOf),
    };
}

;// CONCATENATED MODULE: ./packages/render/src/html/summary.ts





function factsOf(release) {
    const { date, from, tag, commit, final, repository, bump, prerelease, component } = release;
    // The tag of a forecast does not exist yet, so a link to it would lead nowhere.
    const end = (0,views/* refInUrl */.ON)(final ? tag : (commit ?? tag));
    return [
        escapeHtml(date),
        component ? escapeHtml(component) : '',
        bump === 'none' ? '' : `${bump} ${prerelease ? 'prerelease' : 'release'}`,
        from ? linkHtml(linkTo(`changes since ${from}`, repository?.url, `compare/${(0,views/* refInUrl */.ON)(from)}...${end}`)) : '',
    ].filter(Boolean);
}
function figure(amount, singular, plural = singular) {
    return `<li><b>${amount.toLocaleString('en-US')}</b> ${amount === 1 ? singular : plural}</li>`;
}
function attentionHtml(release) {
    const { length } = (0,src/* needingAttention */.Zl)(release);
    if (length === 0)
        return '';
    const place = new URLSearchParams({ view: 'ledger', status: STATUSES.attention.label });
    const label = `${(0,src/* count */.U9)(length, 'change needs', 'changes need')} attention`;
    return `<a class="attention" href="#${escapeHtml(String(place))}">${label}</a>`;
}
function headerHtml(release, title, { items }) {
    const { repository, contributors, ledger } = release;
    const figures = [
        figure(items.length, 'entry', 'entries'),
        figure(items.filter(({ badge }) => badge).length, 'breaking'),
        figure(contributors.length, 'contributor', 'contributors'),
        figure(ledger.filter(({ status }) => status === 'skipped').length, 'skipped'),
    ];
    const facts = factsOf(release).map((fact) => `<span>${fact}</span>`);
    return `<header>
<div>
<p class="repository">${repository ? linkHtml(linkTo(repository.name, repository.url, '')) : 'Release notes'}</p>
<h1>${escapeHtml(title)}</h1>
<p class="facts">${facts.join(' ')}</p>
</div>
<div class="summary"><ul class="figures">${figures.join('')}</ul>${attentionHtml(release)}</div>
</header>`;
}
function contributorsHtml(release) {
    const server = release.repository?.url.replace(/\/[^/]+\/[^/]+$/, '');
    const people = release.contributors.map(({ handle, firstPr }) => {
        const name = nameOf(handle, release);
        const profile = linkTo(name, name === handle ? undefined : server, encodeURIComponent(name.slice(1)));
        return `<li>${linkHtml(profile)}${firstPr ? ' <span class="badge good">First contribution</span>' : ''}</li>`;
    });
    return people.length > 0 ? `<footer><h2>Contributors</h2><ul>${people.join('')}</ul></footer>` : '';
}

;// CONCATENATED MODULE: ./packages/render/src/html/document.ts







/** Should markup ever slip through, the browser still runs and loads nothing but the page's own script and style. */
function securityPolicy() {
    const hash = (source) => `'sha256-${(0,external_node_crypto_.createHash)('sha256').update(source).digest('base64')}'`;
    return `default-src 'none'; script-src ${hash(assets_generated_namespaceObject.K)}; style-src ${hash(assets_generated_namespaceObject.i)}; base-uri 'none'; form-action 'none'`;
}
/** One page for exploring the release, which needs no other file and no network. */
function renderHtml(release, config) {
    const title = (0,markdown/* renderTitle */.zF)(release, config.templates['release-name'], config);
    const entries = entriesView(release, config);
    const views = [entries, ledgerView(release), ...(release.diagnostics.length > 0 ? [diagnosticsView(release)] : [])];
    // Either `</script` or `<!--` would change where the element ends.
    const data = JSON.stringify(views).replaceAll('<', '\\u003c');
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${securityPolicy()}">
<meta http-equiv="X-DNS-Prefetch-Control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(`${release.repository?.name ?? 'Release'} ${title}`)}</title>
<style>${assets_generated_namespaceObject.i}</style>
</head>
<body>
${headerHtml(release, title, entries)}
<main><noscript>This page needs JavaScript to show the notes.</noscript></main>
${contributorsHtml(release)}
<script type="application/json" id="views">${data}</script>
<script>${assets_generated_namespaceObject.K}</script>
</body>
</html>
`;
}


/***/ })

};
