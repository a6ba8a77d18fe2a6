"use strict";
let node_crypto = require("node:crypto");
const require_index = require("./index.js");
// node_modules/.pnpm/micromark-extension-gfm-table@2.1.2/node_modules/micromark-extension-gfm-table/lib/html.js
const alignment = {
	none: "",
	left: " align=\"left\"",
	right: " align=\"right\"",
	center: " align=\"center\""
};
function gfmTableHtml() {
	return {
		enter: {
			table(token) {
				const tableAlign = token._align;
				this.lineEndingIfNeeded();
				this.tag("<table>");
				this.setData("tableAlign", tableAlign);
			},
			tableBody() {
				this.tag("<tbody>");
			},
			tableData() {
				const tableAlign = this.getData("tableAlign");
				const tableColumn = this.getData("tableColumn");
				const align = alignment[tableAlign[tableColumn]];
				if (align === void 0) this.buffer();
				else {
					this.lineEndingIfNeeded();
					this.tag("<td" + align + ">");
				}
			},
			tableHead() {
				this.lineEndingIfNeeded();
				this.tag("<thead>");
			},
			tableHeader() {
				const tableAlign = this.getData("tableAlign");
				const tableColumn = this.getData("tableColumn");
				const align = alignment[tableAlign[tableColumn]];
				this.lineEndingIfNeeded();
				this.tag("<th" + align + ">");
			},
			tableRow() {
				this.setData("tableColumn", 0);
				this.lineEndingIfNeeded();
				this.tag("<tr>");
			}
		},
		exit: {
			codeTextData(token) {
				let value = this.sliceSerialize(token);
				if (this.getData("tableAlign")) value = value.replace(/\\([\\|])/g, replace);
				this.raw(this.encode(value));
			},
			table() {
				this.setData("tableAlign");
				this.setData("slurpAllLineEndings");
				this.lineEndingIfNeeded();
				this.tag("</table>");
			},
			tableBody() {
				this.lineEndingIfNeeded();
				this.tag("</tbody>");
			},
			tableData() {
				const tableAlign = this.getData("tableAlign");
				const tableColumn = this.getData("tableColumn");
				if (tableColumn in tableAlign) {
					this.tag("</td>");
					this.setData("tableColumn", tableColumn + 1);
				} else this.resume();
			},
			tableHead() {
				this.lineEndingIfNeeded();
				this.tag("</thead>");
			},
			tableHeader() {
				const tableColumn = this.getData("tableColumn");
				this.tag("</th>");
				this.setData("tableColumn", tableColumn + 1);
			},
			tableRow() {
				const tableAlign = this.getData("tableAlign");
				let tableColumn = this.getData("tableColumn");
				while (tableColumn < tableAlign.length) {
					this.lineEndingIfNeeded();
					this.tag("<td" + alignment[tableAlign[tableColumn]] + "></td>");
					tableColumn++;
				}
				this.setData("tableColumn", tableColumn);
				this.lineEndingIfNeeded();
				this.tag("</tr>");
			}
		}
	};
}
function replace($0, $1) {
	return $1 === "|" ? $1 : $0;
}
// node_modules/.pnpm/micromark-util-encode@2.0.1/node_modules/micromark-util-encode/index.js
const characterReferences = {
	"\"": "quot",
	"&": "amp",
	"<": "lt",
	">": "gt"
};
function encode(value) {
	return value.replace(/["&<>]/g, replace);
	function replace(value) {
		return "&" + characterReferences[value] + ";";
	}
}
// node_modules/.pnpm/micromark-util-sanitize-uri@2.0.1/node_modules/micromark-util-sanitize-uri/index.js
function sanitizeUri(url, protocol) {
	const value = encode(normalizeUri(url || ""));
	if (!protocol) return value;
	const colon = value.indexOf(":");
	const questionMark = value.indexOf("?");
	const numberSign = value.indexOf("#");
	const slash = value.indexOf("/");
	if (colon < 0 || slash > -1 && colon > slash || questionMark > -1 && colon > questionMark || numberSign > -1 && colon > numberSign || protocol.test(value.slice(0, colon))) return value;
	return "";
}
function normalizeUri(value) {
	const result = [];
	let index = -1;
	let start = 0;
	let skip = 0;
	while (++index < value.length) {
		const code = value.charCodeAt(index);
		let replace = "";
		if (code === 37 && require_index.asciiAlphanumeric(value.charCodeAt(index + 1)) && require_index.asciiAlphanumeric(value.charCodeAt(index + 2))) skip = 2;
		else if (code < 128) {
			if (!/[!#$&-;=?-Z_a-z~]/.test(String.fromCharCode(code))) replace = String.fromCharCode(code);
		} else if (code > 55295 && code < 57344) {
			const next = value.charCodeAt(index + 1);
			if (code < 56320 && next > 56319 && next < 57344) {
				replace = String.fromCharCode(code, next);
				skip = 1;
			} else replace = "�";
		} else replace = String.fromCharCode(code);
		if (replace) {
			result.push(value.slice(start, index), encodeURIComponent(replace));
			start = index + skip + 1;
			replace = "";
		}
		if (skip) {
			index += skip;
			skip = 0;
		}
	}
	return result.join("") + value.slice(start);
}
// node_modules/.pnpm/micromark@4.0.3_supports-color@7.2.0/node_modules/micromark/lib/compile.js
const hasOwnProperty = {}.hasOwnProperty;
const protocolHref = /^(https?|ircs?|mailto|xmpp)$/i;
const protocolSource = /^https?$/i;
function compile(options) {
	const settings = options || {};
	let tags = true;
	const definitions = {};
	const buffers = [[]];
	const mediaStack = [];
	const tightStack = [];
	const handlers = require_index.combineHtmlExtensions([{
		enter: {
			blockQuote: onenterblockquote,
			codeFenced: onentercodefenced,
			codeFencedFenceInfo: buffer,
			codeFencedFenceMeta: buffer,
			codeIndented: onentercodeindented,
			codeText: onentercodetext,
			content: onentercontent,
			definition: onenterdefinition,
			definitionDestinationString: onenterdefinitiondestinationstring,
			definitionLabelString: buffer,
			definitionTitleString: buffer,
			emphasis: onenteremphasis,
			htmlFlow: onenterhtmlflow,
			htmlText: onenterhtml,
			image: onenterimage,
			label: buffer,
			link: onenterlink,
			listItemMarker: onenterlistitemmarker,
			listItemValue: onenterlistitemvalue,
			listOrdered: onenterlistordered,
			listUnordered: onenterlistunordered,
			paragraph: onenterparagraph,
			reference: buffer,
			resource: onenterresource,
			resourceDestinationString: onenterresourcedestinationstring,
			resourceTitleString: buffer,
			setextHeading: onentersetextheading,
			strong: onenterstrong
		},
		exit: {
			atxHeading: onexitatxheading,
			atxHeadingSequence: onexitatxheadingsequence,
			autolinkEmail: onexitautolinkemail,
			autolinkProtocol: onexitautolinkprotocol,
			blockQuote: onexitblockquote,
			characterEscapeValue: onexitdata,
			characterReferenceMarkerHexadecimal: onexitcharacterreferencemarker,
			characterReferenceMarkerNumeric: onexitcharacterreferencemarker,
			characterReferenceValue: onexitcharacterreferencevalue,
			codeFenced: onexitflowcode,
			codeFencedFence: onexitcodefencedfence,
			codeFencedFenceInfo: onexitcodefencedfenceinfo,
			codeFencedFenceMeta: onresumedrop,
			codeFlowValue: onexitcodeflowvalue,
			codeIndented: onexitflowcode,
			codeText: onexitcodetext,
			codeTextData: onexitdata,
			data: onexitdata,
			definition: onexitdefinition,
			definitionDestinationString: onexitdefinitiondestinationstring,
			definitionLabelString: onexitdefinitionlabelstring,
			definitionTitleString: onexitdefinitiontitlestring,
			emphasis: onexitemphasis,
			hardBreakEscape: onexithardbreak,
			hardBreakTrailing: onexithardbreak,
			htmlFlow: onexithtml,
			htmlFlowData: onexitdata,
			htmlText: onexithtml,
			htmlTextData: onexitdata,
			image: onexitmedia,
			label: onexitlabel,
			labelText: onexitlabeltext,
			lineEnding: onexitlineending,
			link: onexitmedia,
			listOrdered: onexitlistordered,
			listUnordered: onexitlistunordered,
			paragraph: onexitparagraph,
			reference: onresumedrop,
			referenceString: onexitreferencestring,
			resource: onresumedrop,
			resourceDestinationString: onexitresourcedestinationstring,
			resourceTitleString: onexitresourcetitlestring,
			setextHeading: onexitsetextheading,
			setextHeadingLineSequence: onexitsetextheadinglinesequence,
			setextHeadingText: onexitsetextheadingtext,
			strong: onexitstrong,
			thematicBreak: onexitthematicbreak
		}
	}, ...settings.htmlExtensions || []]);
	const data = {
		definitions,
		tightStack
	};
	const context = {
		buffer,
		encode: encode$1,
		getData,
		lineEndingIfNeeded,
		options: settings,
		raw,
		resume,
		setData,
		tag
	};
	let lineEndingStyle = settings.defaultLineEnding;
	return compile;
	function compile(events) {
		let index = -1;
		let start = 0;
		const listStack = [];
		let head = [];
		let body = [];
		while (++index < events.length) {
			if (!lineEndingStyle && (events[index][1].type === "lineEnding" || events[index][1].type === "lineEndingBlank")) lineEndingStyle = events[index][2].sliceSerialize(events[index][1]);
			if (events[index][1].type === "listOrdered" || events[index][1].type === "listUnordered") {
				if (events[index][0] === "enter") listStack.push(index);
				else prepareList(events.slice(listStack.pop(), index));
			}
			if (events[index][1].type === "definition") {
				if (events[index][0] === "enter") {
					body = require_index.push(body, events.slice(start, index));
					start = index;
				} else {
					head = require_index.push(head, events.slice(start, index + 1));
					start = index + 1;
				}
			}
		}
		head = require_index.push(head, body);
		head = require_index.push(head, events.slice(start));
		index = -1;
		const result = head;
		if (handlers.enter.null) handlers.enter.null.call(context);
		while (++index < events.length) {
			const handles = handlers[result[index][0]];
			const kind = result[index][1].type;
			const handle = handles[kind];
			if (hasOwnProperty.call(handles, kind) && handle) handle.call({
				sliceSerialize: result[index][2].sliceSerialize,
				...context
			}, result[index][1]);
		}
		if (handlers.exit.null) handlers.exit.null.call(context);
		return buffers[0].join("");
	}
	function prepareList(slice) {
		const length = slice.length;
		let index = 0;
		let containerBalance = 0;
		let loose = false;
		let atMarker;
		while (++index < length) {
			const event = slice[index];
			if (event[1]._container) {
				atMarker = void 0;
				if (event[0] === "enter") containerBalance++;
				else containerBalance--;
			} else switch (event[1].type) {
				case "listItemPrefix":
					if (event[0] === "exit") atMarker = true;
					break;
				case "linePrefix": break;
				case "lineEndingBlank":
					if (event[0] === "enter" && !containerBalance) {
						if (atMarker) atMarker = void 0;
						else loose = true;
					}
					break;
				default: atMarker = void 0;
			}
		}
		slice[0][1]._loose = loose;
	}
	function setData(key, value) {
		data[key] = value;
	}
	function getData(key) {
		return data[key];
	}
	function buffer() {
		buffers.push([]);
	}
	function resume() {
		return buffers.pop().join("");
	}
	function tag(value) {
		if (!tags) return;
		setData("lastWasTag", true);
		buffers[buffers.length - 1].push(value);
	}
	function raw(value) {
		setData("lastWasTag");
		buffers[buffers.length - 1].push(value);
	}
	function lineEnding() {
		raw(lineEndingStyle || "\n");
	}
	function lineEndingIfNeeded() {
		const buffer = buffers[buffers.length - 1];
		const slice = buffer[buffer.length - 1];
		const previous = slice ? slice.charCodeAt(slice.length - 1) : null;
		if (previous === 10 || previous === 13 || previous === null) return;
		lineEnding();
	}
	function encode$1(value) {
		return getData("ignoreEncode") ? value : encode(value);
	}
	function onresumedrop() {
		resume();
	}
	function onenterlistordered(token) {
		tightStack.push(!token._loose);
		lineEndingIfNeeded();
		tag("<ol");
		setData("expectFirstItem", true);
	}
	function onenterlistunordered(token) {
		tightStack.push(!token._loose);
		lineEndingIfNeeded();
		tag("<ul");
		setData("expectFirstItem", true);
	}
	function onenterlistitemvalue(token) {
		if (getData("expectFirstItem")) {
			const value = Number.parseInt(this.sliceSerialize(token), 10);
			if (value !== 1) tag(" start=\"" + encode$1(String(value)) + "\"");
		}
	}
	function onenterlistitemmarker() {
		if (getData("expectFirstItem")) tag(">");
		else onexitlistitem();
		lineEndingIfNeeded();
		tag("<li>");
		setData("expectFirstItem");
		setData("lastWasTag");
	}
	function onexitlistordered() {
		onexitlistitem();
		tightStack.pop();
		lineEnding();
		tag("</ol>");
	}
	function onexitlistunordered() {
		onexitlistitem();
		tightStack.pop();
		lineEnding();
		tag("</ul>");
	}
	function onexitlistitem() {
		if (getData("lastWasTag") && !getData("slurpAllLineEndings")) lineEndingIfNeeded();
		tag("</li>");
		setData("slurpAllLineEndings");
	}
	function onenterblockquote() {
		tightStack.push(false);
		lineEndingIfNeeded();
		tag("<blockquote>");
	}
	function onexitblockquote() {
		tightStack.pop();
		lineEndingIfNeeded();
		tag("</blockquote>");
		setData("slurpAllLineEndings");
	}
	function onenterparagraph() {
		if (!tightStack[tightStack.length - 1]) {
			lineEndingIfNeeded();
			tag("<p>");
		}
		setData("slurpAllLineEndings");
	}
	function onexitparagraph() {
		if (tightStack[tightStack.length - 1]) setData("slurpAllLineEndings", true);
		else tag("</p>");
	}
	function onentercodefenced() {
		lineEndingIfNeeded();
		tag("<pre><code");
		setData("fencesCount", 0);
	}
	function onexitcodefencedfenceinfo() {
		tag(" class=\"language-" + resume() + "\"");
	}
	function onexitcodefencedfence() {
		const count = getData("fencesCount") || 0;
		if (!count) {
			tag(">");
			setData("slurpOneLineEnding", true);
		}
		setData("fencesCount", count + 1);
	}
	function onentercodeindented() {
		lineEndingIfNeeded();
		tag("<pre><code>");
	}
	function onexitflowcode() {
		const count = getData("fencesCount");
		if (count !== void 0 && count < 2 && data.tightStack.length > 0 && !getData("lastWasTag")) lineEnding();
		if (getData("flowCodeSeenData")) lineEndingIfNeeded();
		tag("</code></pre>");
		if (count !== void 0 && count < 2) lineEndingIfNeeded();
		setData("flowCodeSeenData");
		setData("fencesCount");
		setData("slurpOneLineEnding");
	}
	function onenterimage() {
		mediaStack.push({ image: true });
		tags = void 0;
	}
	function onenterlink() {
		mediaStack.push({});
	}
	function onexitlabeltext(token) {
		mediaStack[mediaStack.length - 1].labelId = this.sliceSerialize(token);
	}
	function onexitlabel() {
		mediaStack[mediaStack.length - 1].label = resume();
	}
	function onexitreferencestring(token) {
		mediaStack[mediaStack.length - 1].referenceId = this.sliceSerialize(token);
	}
	function onenterresource() {
		buffer();
		mediaStack[mediaStack.length - 1].destination = "";
	}
	function onenterresourcedestinationstring() {
		buffer();
		setData("ignoreEncode", true);
	}
	function onexitresourcedestinationstring() {
		mediaStack[mediaStack.length - 1].destination = resume();
		setData("ignoreEncode");
	}
	function onexitresourcetitlestring() {
		mediaStack[mediaStack.length - 1].title = resume();
	}
	function onexitmedia() {
		let index = mediaStack.length - 1;
		const media = mediaStack[index];
		const id = media.referenceId || media.labelId;
		const context = media.destination === void 0 ? definitions[require_index.normalizeIdentifier(id)] : media;
		tags = true;
		while (index--) if (mediaStack[index].image) {
			tags = void 0;
			break;
		}
		if (media.image) {
			tag("<img src=\"" + sanitizeUri(context.destination, settings.allowDangerousProtocol ? void 0 : protocolSource) + "\" alt=\"");
			raw(media.label);
			tag("\"");
		} else tag("<a href=\"" + sanitizeUri(context.destination, settings.allowDangerousProtocol ? void 0 : protocolHref) + "\"");
		tag(context.title ? " title=\"" + context.title + "\"" : "");
		if (media.image) tag(" />");
		else {
			tag(">");
			raw(media.label);
			tag("</a>");
		}
		mediaStack.pop();
	}
	function onenterdefinition() {
		buffer();
		mediaStack.push({});
	}
	function onexitdefinitionlabelstring(token) {
		resume();
		mediaStack[mediaStack.length - 1].labelId = this.sliceSerialize(token);
	}
	function onenterdefinitiondestinationstring() {
		buffer();
		setData("ignoreEncode", true);
	}
	function onexitdefinitiondestinationstring() {
		mediaStack[mediaStack.length - 1].destination = resume();
		setData("ignoreEncode");
	}
	function onexitdefinitiontitlestring() {
		mediaStack[mediaStack.length - 1].title = resume();
	}
	function onexitdefinition() {
		const media = mediaStack[mediaStack.length - 1];
		const id = require_index.normalizeIdentifier(media.labelId);
		resume();
		if (!hasOwnProperty.call(definitions, id)) definitions[id] = mediaStack[mediaStack.length - 1];
		mediaStack.pop();
	}
	function onentercontent() {
		setData("slurpAllLineEndings", true);
	}
	function onexitatxheadingsequence(token) {
		if (getData("headingRank")) return;
		setData("headingRank", this.sliceSerialize(token).length);
		lineEndingIfNeeded();
		tag("<h" + getData("headingRank") + ">");
	}
	function onentersetextheading() {
		buffer();
		setData("slurpAllLineEndings");
	}
	function onexitsetextheadingtext() {
		setData("slurpAllLineEndings", true);
	}
	function onexitatxheading() {
		tag("</h" + getData("headingRank") + ">");
		setData("headingRank");
	}
	function onexitsetextheadinglinesequence(token) {
		setData("headingRank", this.sliceSerialize(token).charCodeAt(0) === 61 ? 1 : 2);
	}
	function onexitsetextheading() {
		const value = resume();
		lineEndingIfNeeded();
		tag("<h" + getData("headingRank") + ">");
		raw(value);
		tag("</h" + getData("headingRank") + ">");
		setData("slurpAllLineEndings");
		setData("headingRank");
	}
	function onexitdata(token) {
		raw(encode$1(this.sliceSerialize(token)));
	}
	function onexitlineending(token) {
		if (getData("slurpAllLineEndings")) return;
		if (getData("slurpOneLineEnding")) {
			setData("slurpOneLineEnding");
			return;
		}
		if (getData("inCodeText")) {
			raw(" ");
			return;
		}
		raw(encode$1(this.sliceSerialize(token)));
	}
	function onexitcodeflowvalue(token) {
		raw(encode$1(this.sliceSerialize(token)));
		setData("flowCodeSeenData", true);
	}
	function onexithardbreak() {
		tag("<br />");
	}
	function onenterhtmlflow() {
		lineEndingIfNeeded();
		onenterhtml();
	}
	function onexithtml() {
		setData("ignoreEncode");
	}
	function onenterhtml() {
		if (settings.allowDangerousHtml) setData("ignoreEncode", true);
	}
	function onenteremphasis() {
		tag("<em>");
	}
	function onenterstrong() {
		tag("<strong>");
	}
	function onentercodetext() {
		setData("inCodeText", true);
		tag("<code>");
	}
	function onexitcodetext() {
		setData("inCodeText");
		tag("</code>");
	}
	function onexitemphasis() {
		tag("</em>");
	}
	function onexitstrong() {
		tag("</strong>");
	}
	function onexitthematicbreak() {
		lineEndingIfNeeded();
		tag("<hr />");
	}
	function onexitcharacterreferencemarker(token) {
		setData("characterReferenceType", token.type);
	}
	function onexitcharacterreferencevalue(token) {
		const value = this.sliceSerialize(token);
		raw(encode$1(getData("characterReferenceType") ? require_index.decodeNumericCharacterReference(value, getData("characterReferenceType") === "characterReferenceMarkerNumeric" ? 10 : 16) : require_index.decodeNamedCharacterReference(value)));
		setData("characterReferenceType");
	}
	function onexitautolinkprotocol(token) {
		const uri = this.sliceSerialize(token);
		tag("<a href=\"" + sanitizeUri(uri, settings.allowDangerousProtocol ? void 0 : protocolHref) + "\">");
		raw(encode$1(uri));
		tag("</a>");
	}
	function onexitautolinkemail(token) {
		const uri = this.sliceSerialize(token);
		tag("<a href=\"" + sanitizeUri("mailto:" + uri) + "\">");
		raw(encode$1(uri));
		tag("</a>");
	}
}
// node_modules/.pnpm/micromark@4.0.3_supports-color@7.2.0/node_modules/micromark/index.js
function micromark(value, encoding, options) {
	if (typeof encoding !== "string") {
		options = encoding;
		encoding = void 0;
	}
	return compile(options)(require_index.postprocess(require_index.parse(options).document().write(require_index.preprocess()(value, encoding, true))));
}
// packages/render/src/html/assets.generated.json
var script = "(function(){function e(e,t={},...n){let r=Object.assign(document.createElement(e),t);return r.append(...n),r}function t(t,n,r){return e(`button`,{type:`button`,className:t,onclick:r},n)}let n=new Intl.NumberFormat(`en-US`);function r(e){return n.format(e)}function i(t){return e(`span`,{className:`count`},r(t))}let a={amp:`&`,lt:`<`,gt:`>`,quot:`\"`};function o(e){return e.normalize(`NFKD`).replace(/\\p{M}/gu,``).toLowerCase()}function s(e){return[e,...(e.children??[]).flatMap(s)]}function c({html:e,detail:t=``,badge:n,links:r,values:i}){return[e.replace(/<[^>]*>/g,``).replace(/&(\\w+);/g,(e,t)=>a[t]??e),t,n?.label,...r.map(({label:e})=>e),...Object.values(i).flat()].join(` `)}function l(e,t=[]){for(let n of t)e?.set(n,(e.get(n)??0)+1)}function u({items:e,facets:t}){let n=e.map(e=>{let n=s(e),r=e=>[...new Set(n.flatMap(({values:t})=>t[e]??[]))];return{item:e,values:new Map(t.map(({key:e})=>[e,r(e)])),words:o(n.map(c).join(` `))}});return{cards:n,facets:t.map(e=>{let t=/* @__PURE__ */ new Map;for(let{values:r}of n)l(t,r.get(e.key));let r=[...t].sort(([e,t],[n,r])=>r-t||e.localeCompare(n));return{...e,order:e.order?.filter(e=>t.has(e))??r.map(([e])=>e)}}).filter(({order:e})=>e.length>0)}}function d(e){if(!/^#\\d+$/.test(e))return t=>t.includes(e);let t=RegExp(`${e}(?!\\\\d)`);return e=>t.test(e)}function f({cards:e,facets:t},{search:n,chosen:r}){let i=o(n).split(/\\s+/).filter(Boolean).map(d),a=[...r].filter(([,e])=>e.size>0),s={cards:[],counts:new Map(t.map(({key:e})=>[e,/* @__PURE__ */ new Map]))};for(let t of e){if(!i.every(e=>e(t.words)))continue;let e=a.filter(([e,n])=>!t.values.get(e)?.some(e=>n.has(e)));e.length===0&&s.cards.push(t);for(let[n,r]of s.counts)e.every(([e])=>e===n)&&l(r,t.values.get(n))}return s}function p({title:n,order:a},o,s){let c=[.../* @__PURE__ */ new Set([...a,...o])].map(t=>{let n=e(`input`,{type:`checkbox`});n.onchange=()=>{o.delete(t)||o.add(t),s()};let r=i(0);return{value:t,box:n,count:r,node:e(`label`,{},n,e(`span`,{},t),` `,r)}}),l,u=!1,d=()=>{let e=0;for(let{value:t,box:n,count:i,node:a}of c){let s=l?.get(t)??0;s>0&&(e+=1),n.checked=o.has(t),a.hidden=!(s>0&&(u||e<=7))&&!n.checked&&document.activeElement!==n,a.hidden||(i.textContent=r(s))}f.hidden=e<=7,f.textContent=u?`Show fewer`:`Show all ${r(e)}`,f.ariaExpanded=String(u),p.hidden=c.every(({node:e})=>e.hidden)},f=t(`quiet`,``,()=>{u=!u,d()}),p=e(`fieldset`,{},e(`legend`,{},n),...c.map(({node:e})=>e),f);return{node:p,show(e){l=e,d()}}}function m(e){let t=e=>/^([^/:]+)[/:]/.exec(e)?.[1];return[...new Set(e.flatMap(e=>t(e)??[]))].sort().map(n=>({key:`label:${n}`,title:`Label: ${n}`,facet:`label`,values:e.filter(e=>t(e)===n),rest:`No ${n} label`})).filter(({values:e})=>e.length>1)}function h({facets:e}){return e.flatMap(({key:e,title:t,order:n})=>[{key:e,title:t,facet:e,values:n,rest:`No ${t.toLowerCase()}`},...e===`label`?m(n):[]])}let g={key:`none`,title:`Nothing`,facet:``,values:[],rest:`All`};function _(e,{facet:t,values:n,rest:r},{chosen:i}){let a=n.filter(e=>i.get(t)?.has(e)),o=new Map((a.length>0?a:n).map(e=>[e,{title:e,cards:[]}])),s={title:r,cards:[]};for(let n of e){let e=(n.values.get(t)??[]).flatMap(e=>o.get(e)??[]);for(let t of e.length>0?e:[s])t.cards.push(n)}return[...o.values(),s].filter(e=>e.cards.length>0)}function v(e){return new URLSearchParams(e.slice(1)).get(`view`)}function y(e,{facets:t}){let n=new URLSearchParams(e.slice(1));return{search:n.get(`q`)??``,group:n.get(`group`)??``,chosen:new Map(t.map(({key:e})=>[e,new Set(n.getAll(e))]))}}function b({search:e,group:t,chosen:n},r){let i=new URLSearchParams({view:r.key,...e&&{q:e},...t&&{group:t}});for(let[e,t]of n)for(let n of t)i.append(e,n);return`#${i}`}function x({label:t,url:n}){return n?e(`a`,{href:n},t):e(`span`,{},t)}function S({values:e,badge:n},{groupedBy:r,choose:i}){return Object.entries(e).flatMap(([e,a])=>e===r&&a.length===1?[]:a.filter(e=>e!==n?.label).map(n=>{let r=t(`chip ${e}`,n,()=>i(e,n));return Object.assign(r,{tabIndex:-1,title:`Filter by ${n}`})}))}function C(t,n){let{html:r,detail:i,fix:a,badge:o,links:s,children:c=[]}=t,l=o?[e(`span`,{className:`badge ${o.tone}`},o.label)]:[],u=e(`li`,{className:`row`},e(`div`,{className:`prose`,innerHTML:r}),e(`div`,{className:`links`},...s.map(x)));return i&&u.append(e(`p`,{className:`detail`},i)),a&&u.append(e(`pre`,{},a)),u.append(e(`div`,{className:`chips`},...l,...S(t,n))),c.length>0&&u.append(e(`ul`,{className:`children`},...c.map(e=>C(e,n)))),u}function*w(t,n,r){for(let{title:a,cards:o}of t){let t=e(`ul`,{className:`rows`});r.append(e(`section`,{},e(`h2`,{},a,` `,i(o.length)),t));for(let{item:e}of o)yield t.appendChild(C(e,n))}}function T(){let n=e(`div`,{className:`results`,tabIndex:-1}),r=e(`div`),i=[].values(),a=0,o=e=>{for(let t=0;t<e&&!i.next().done;t+=1)--a;n.append(r),c.hidden=a===0},s=()=>o(a),c=t(`quiet`,`Show all at once`,()=>{s(),n.focus({preventScroll:!0})});return new IntersectionObserver(e=>{e.some(({isIntersecting:e})=>e)&&o(100)},{rootMargin:`100000px 0px 600px`}).observe(r),{node:n,showAll:c,drawAll:s,show(e,t){n.replaceChildren(),i=w(e,t,n),a=e.reduce((e,{cards:t})=>e+t.length,0),o(100)}}}let E=matchMedia(`(min-width: 52rem)`);function D(e,{items:t,noun:[n,i]}){if(t.length===0)return`This release has no ${i}.`;let a=`${r(t.length)} ${t.length===1?n:i}`;return e===0?`No ${n} matches.`:e===t.length?a:`${r(e)} of ${a}`}function O(t=``){return e(`div`,{className:`passage prose`,innerHTML:t})}function k(n,r){let i=u(n),a=[...h(i),g],o=T(),s=[O(n.before),O(n.after)],c=e(`p`,{role:`status`}),l=e(`summary`),d=`Search ${n.noun[1]}`,m=e(`input`,{type:`search`,value:r.search,placeholder:d,ariaLabel:d}),v=e(`select`,{},...a.map(({key:e,title:t})=>new Option(t,e)));v.selectedIndex=Math.max(0,a.map(({key:e})=>e).indexOf(r.group));let y=()=>{let{cards:e,counts:t}=f(i,r),u=a[v.selectedIndex]??g,d=[...r.chosen.values()].reduce((e,{size:t})=>e+t,0),p=d>0||r.search.trim()!==``;for(let[e,n]of k)n.show(t.get(e));o.show(_(e,u,r),{groupedBy:u.facet,choose:S});for(let e of s)e.hidden=p||!e.hasChildNodes();c.textContent=D(e.length,n),l.textContent=d>0?`Filters (${d})`:`Filters`,w.hidden=!p},x=()=>{y(),history.replaceState(null,``,b(r,n)),c.getBoundingClientRect().top<0&&c.scrollIntoView()},S=(e,t)=>{r.chosen.get(e)?.add(t),x()},C=()=>{m.value=``,r.search=``;for(let e of r.chosen.values())e.clear();x(),m.focus()};m.oninput=()=>{r.search=m.value,x()},v.onchange=()=>{r.group=v.value,x()};let w=t(`quiet`,`Clear search and filters`,C),k=new Map(i.facets.map(e=>[e.key,p(e,r.chosen.get(e.key)??/* @__PURE__ */ new Set,x)])),A=e(`details`,{open:E.matches},l,...[...k.values()].map(({node:e})=>e));E.onchange=()=>{A.open=E.matches},y();let j=e(`div`,{className:`toolbar`,role:`search`},e(`div`,{className:`search`},m,e(`kbd`,{ariaHidden:`true`},`/`)),e(`label`,{className:`grouping`},`Group by`,v),t(`skip`,`Skip to the results`,()=>o.node.focus())),M=e(`div`,{className:`tally`},c,w,o.showAll);return{node:e(`div`,{className:`explorer`},j,A,e(`div`,{className:`content`},s[0],M,o.node,s[1])),search:m,clear:C,drawAll:o.drawAll}}let A=JSON.parse(document.getElementById(`views`)?.textContent??``),j=A.map(({key:t,title:n,items:r})=>e(`a`,{href:`#view=${t}`},n,` `,i(r.length))),M=e(`div`);function N(){let e=A.find(({key:e})=>e===v(location.hash))??A[0];for(let[t,n]of j.entries())n.ariaCurrent=A[t]===e?`page`:null;let t=k(e,y(location.hash,e));return M.replaceChildren(t.node),t}let P=N();document.querySelector(`main`)?.replaceChildren(e(`nav`,{ariaLabel:`Views`},...j),M),addEventListener(`hashchange`,()=>{P=N()}),addEventListener(`beforeprint`,()=>P.drawAll()),addEventListener(`keydown`,e=>{e.ctrlKey||e.metaKey||e.isComposing||(e.key===`Escape`&&P.clear(),e.key===`/`&&e.target!==P.search&&(e.preventDefault(),P.search.focus(),P.search.select()))})})();";
var style = ":root { color-scheme: light dark; --page: #f7f7fa; --card: #ffffff; --tint: #eff0f5; --line: #e0e2ea; --text: #1a1c25; --muted: #5b6072; --accent: #4a45d1; --accent-tint: #ebeafd; --good: #14683d; --good-tint: #dff5e7; --warning: #7d4e00; --warning-tint: #fff1cf; --danger: #b01e37; --danger-tint: #ffe6ea; --mono: ui-monospace, \"SF Mono\", Menlo, Consolas, \"DejaVu Sans Mono\", monospace; } @media screen and (prefers-color-scheme: dark) { :root { --page: #0f1016; --card: #181a23; --tint: #232633; --line: #2d3040; --text: #e8e9f0; --muted: #a0a5b8; --accent: #aaa7ff; --accent-tint: #27264a; --good: #72dba1; --good-tint: #133324; --warning: #f5c869; --warning-tint: #382c10; --danger: #ff9cab; --danger-tint: #411a23; } } * { box-sizing: border-box; margin: 0; } /* Said twice, to outweigh the rules that set a display. */ [hidden][hidden] { display: none; } :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; } body { background: var(--page); color: var(--text); font: 0.9375rem / 1.55 Inter, system-ui, sans-serif; overflow-wrap: anywhere; } a { color: var(--accent); text-decoration: none; &:hover { text-decoration: underline; } } button, input, select { color: inherit; font: inherit; accent-color: var(--accent); } button { padding: 0; border: 0; background: none; cursor: pointer; } code, kbd, pre { border-radius: 0.3rem; background: var(--tint); font: 0.86em var(--mono); } code, kbd { padding: 0.12em 0.35em; } pre { padding: 0.7rem 0.9rem; overflow-x: auto; line-height: 1.5; } .count { color: var(--muted); font-size: 0.8125rem; font-weight: 500; font-variant-numeric: tabular-nums; white-space: nowrap; } .quiet { color: var(--accent); font-size: 0.8125rem; font-weight: 500; } .badge, .chip { padding: 0.05rem 0.55rem; border-radius: 1rem; background: var(--tint); color: var(--muted); font-size: 0.75rem; } .badge { font-weight: 600; &.good { background: var(--good-tint); color: var(--good); } &.warning { background: var(--warning-tint); color: var(--warning); } &.danger { background: var(--danger-tint); color: var(--danger); } } html { scroll-padding-top: 5rem; scrollbar-gutter: stable; } body { /* Rows that are drawn late must push the footer away, not scroll past the reader. */ overflow-anchor: none; max-width: 72rem; margin-inline: auto; padding-inline: clamp(1rem, 4vw, 2rem); } h2 { margin-bottom: 0.5rem; font-size: 1.0625rem; letter-spacing: -0.01em; & .count { margin-left: 0.25rem; } } nav { display: flex; gap: 0 clamp(1rem, 4vw, 1.75rem); flex-wrap: wrap; border-bottom: 1px solid var(--line); & > * { margin-bottom: -1px; padding-block: 0.6rem; border-bottom: 2px solid transparent; color: var(--muted); font-weight: 600; } & > [aria-current] { border-color: var(--accent); color: var(--text); } } .explorer { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0 2rem; align-items: start; padding-bottom: 2rem; } .toolbar { display: flex; flex-wrap: wrap; grid-column: 1 / -1; gap: 0.6rem 1rem; padding-block: 0.9rem; background: var(--page); & :is(input, select) { height: 2.5rem; padding-inline: 0.8rem; border: 1px solid var(--line); border-radius: 0.6rem; background: var(--card); color: var(--text); /* A phone zooms in on a field with smaller text. */ font-size: 1rem; } & select { flex: 1; min-width: 0; padding-right: 2rem; appearance: none; } } .grouping { position: relative; display: flex; flex: 1 1 15rem; gap: 0.6rem; align-items: center; min-width: 0; color: var(--muted); white-space: nowrap; &::after { content: \"\"; position: absolute; right: 0.9rem; padding: 0.18rem; border: solid; border-width: 0 2px 2px 0; transform: translateY(-20%) rotate(45deg); pointer-events: none; } } .search { position: relative; flex: 99 1 16rem; & input { width: 100%; } & kbd { position: absolute; top: 0.6rem; right: 0.7rem; color: var(--muted); } & :is(:focus, :not(:placeholder-shown)) + kbd { display: none; } } .skip:not(:focus) { position: absolute; clip-path: inset(50%); } details { margin-bottom: 0.9rem; border: 1px solid var(--line); border-radius: 0.6rem; background: var(--card); font-size: 0.875rem; } summary { padding: 0.6rem 0.8rem; font-weight: 600; cursor: pointer; } fieldset { min-width: 0; margin-bottom: 1.1rem; padding: 0 0.3rem; border: 0; & > * { padding: var(--choice-padding, 0.55rem) 0.5rem; } & > label { display: grid; grid-template-columns: auto 1fr auto; gap: 0.55rem; align-items: center; border-radius: 0.4rem; cursor: pointer; &:hover { background: var(--tint); } &:has(:checked) { background: var(--accent-tint); } } } legend { color: var(--muted); font-size: 0.6875rem; font-weight: 700; letter-spacing: 0.07em; text-transform: uppercase; } .tally { display: flex; flex-wrap: wrap; gap: 0 1rem; color: var(--muted); font-size: 0.8125rem; } @media (hover: none) { .search kbd { display: none; } } @media screen and (min-width: 52rem) { .explorer { grid-template-columns: 15rem minmax(0, 1fr); } .toolbar { position: sticky; top: 0; z-index: 1; } details { --choice-padding: 0.18rem; position: sticky; top: 4.3rem; max-height: calc(100vh - 5.3rem); overflow-y: auto; scrollbar-width: thin; border: 0; background: none; } summary { display: none; } } @media print { nav, details, .toolbar { display: none; } } header { display: flex; flex-wrap: wrap; gap: 1.25rem 2rem; align-items: end; justify-content: space-between; padding-block: 2.25rem 1.25rem; & > :first-child { flex: 99 1 auto; } } h1 { font-size: clamp(2rem, 6vw, 2.75rem); line-height: 1.15; letter-spacing: -0.03em; } .repository { font-weight: 600; } .facts { margin-top: 0.3rem; color: var(--muted); font-size: 0.875rem; & > :not(:last-child)::after { content: \"·\"; margin-inline: 0.5em 0.25em; } } .summary { display: grid; flex: 1 1 auto; gap: 0.6rem; } .figures { display: flex; gap: 0.5rem clamp(1rem, 4vw, 2.25rem); justify-content: space-between; padding: 0; color: var(--muted); font-size: 0.8125rem; list-style: none; & b { display: block; color: var(--text); font-size: 1.5rem; font-weight: 650; line-height: 1.2; } } .attention { display: flex; justify-content: space-between; padding: 0.4rem 0.8rem; border-radius: 0.5rem; background: var(--warning-tint); color: var(--warning); font-size: 0.875rem; font-weight: 600; &::after { content: \"→\"; } } footer { padding-block: 1.5rem 3rem; border-top: 1px solid var(--line); & ul { display: flex; flex-wrap: wrap; gap: 0.3rem 1.1rem; padding: 0; list-style: none; } } .results { outline: 0; & section { margin-block: 0.6rem 1.5rem; } } .rows, .passage { border: 1px solid var(--line); border-radius: 0.75rem; background: var(--card); } .rows { padding: 0; } .passage { margin-bottom: 1rem; padding: 0.8rem 1.1rem; } .row { display: grid; grid-template-columns: minmax(0, 1fr) fit-content(30%); column-gap: 1rem; padding: 0.7rem 1.1rem; break-inside: avoid; & + & { border-top: 1px solid var(--line); } & > :nth-child(n + 3) { grid-column: 1 / -1; } & > pre { margin-top: 0.4rem; } } .links { display: flex; flex-wrap: wrap; gap: 0 0.6rem; align-content: start; justify-content: end; color: var(--muted); font-size: 0.8125rem; font-weight: 500; font-variant-numeric: tabular-nums; line-height: 1.8; } .detail { color: var(--muted); font-size: 0.875rem; } .chips:not(:empty) { display: flex; flex-wrap: wrap; gap: 0.3rem; margin-top: 0.35rem; } .chip { &:is(.author, .kind) { padding-inline: 0.25rem; background: none; } &.section, &:hover { background: var(--accent-tint); color: var(--accent); } } .children { margin-top: 0.6rem; padding: 0; border-left: 2px solid var(--line); & > .row { padding-right: 0; } } .prose { & > * + * { margin-top: 0.5rem; } & :any-link { text-decoration: underline; text-underline-offset: 0.15em; } & :is(ul, ol) { padding-left: 1.4rem; } & h3 { font-size: 1em; } & pre > * { padding: 0; font: inherit; } & blockquote { padding-left: 0.8rem; border-left: 3px solid var(--line); color: var(--muted); } & table { display: block; overflow-x: auto; overflow-wrap: normal; border-collapse: collapse; } & :is(th, td) { padding: 0.25rem 0.7rem; border: 1px solid var(--line); } } .as-typed { white-space: pre-wrap; } ";
// packages/render/src/html/markup.ts
const ENTITIES = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;",
	"\"": "&quot;"
};
function escapeHtml(text) {
	return require_index.withoutControls(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}
function isWebAddress(url) {
	return /^(?:https?:\/\/|mailto:)/i.test(url);
}
function linkTo(label, base, path) {
	return {
		label: require_index.withoutControls(label),
		url: base && isWebAddress(base) ? `${base}/${path}` : null
	};
}
function linkHtml({ label, url }) {
	return url ? `<a href="${escapeHtml(url)}">${escapeHtml(label)}</a>` : escapeHtml(label);
}
// node_modules/.pnpm/micromark-extension-gfm-autolink-literal@2.1.0/node_modules/micromark-extension-gfm-autolink-literal/lib/syntax.js
const wwwPrefix = {
	tokenize: tokenizeWwwPrefix,
	partial: true
};
const domain = {
	tokenize: tokenizeDomain,
	partial: true
};
const path = {
	tokenize: tokenizePath,
	partial: true
};
const trail = {
	tokenize: tokenizeTrail,
	partial: true
};
const emailDomainDotTrail = {
	tokenize: tokenizeEmailDomainDotTrail,
	partial: true
};
const wwwAutolink = {
	name: "wwwAutolink",
	tokenize: tokenizeWwwAutolink,
	previous: previousWww
};
const protocolAutolink = {
	name: "protocolAutolink",
	tokenize: tokenizeProtocolAutolink,
	previous: previousProtocol
};
const emailAutolink = {
	name: "emailAutolink",
	tokenize: tokenizeEmailAutolink,
	previous: previousEmail
};
const text = {};
function gfmAutolinkLiteral() {
	return { text };
}
let code = 48;
while (code < 123) {
	text[code] = emailAutolink;
	code++;
	if (code === 58) code = 65;
	else if (code === 91) code = 97;
}
text[43] = emailAutolink;
text[45] = emailAutolink;
text[46] = emailAutolink;
text[95] = emailAutolink;
text[72] = [emailAutolink, protocolAutolink];
text[104] = [emailAutolink, protocolAutolink];
text[87] = [emailAutolink, wwwAutolink];
text[119] = [emailAutolink, wwwAutolink];
function tokenizeEmailAutolink(effects, ok, nok) {
	const self = this;
	let dot;
	let data;
	return start;
	function start(code) {
		if (!gfmAtext(code) || !previousEmail.call(self, self.previous) || previousUnbalanced(self.events)) return nok(code);
		effects.enter("literalAutolink");
		effects.enter("literalAutolinkEmail");
		return atext(code);
	}
	function atext(code) {
		if (gfmAtext(code)) {
			effects.consume(code);
			return atext;
		}
		if (code === 64) {
			effects.consume(code);
			return emailDomain;
		}
		return nok(code);
	}
	function emailDomain(code) {
		if (code === 46) return effects.check(emailDomainDotTrail, emailDomainAfter, emailDomainDot)(code);
		if (code === 45 || code === 95 || require_index.asciiAlphanumeric(code)) {
			data = true;
			effects.consume(code);
			return emailDomain;
		}
		return emailDomainAfter(code);
	}
	function emailDomainDot(code) {
		effects.consume(code);
		dot = true;
		return emailDomain;
	}
	function emailDomainAfter(code) {
		if (data && dot && require_index.asciiAlpha(self.previous)) {
			effects.exit("literalAutolinkEmail");
			effects.exit("literalAutolink");
			return ok(code);
		}
		return nok(code);
	}
}
function tokenizeWwwAutolink(effects, ok, nok) {
	const self = this;
	return wwwStart;
	function wwwStart(code) {
		if (code !== 87 && code !== 119 || !previousWww.call(self, self.previous) || previousUnbalanced(self.events)) return nok(code);
		effects.enter("literalAutolink");
		effects.enter("literalAutolinkWww");
		return effects.check(wwwPrefix, effects.attempt(domain, effects.attempt(path, wwwAfter), nok), nok)(code);
	}
	function wwwAfter(code) {
		effects.exit("literalAutolinkWww");
		effects.exit("literalAutolink");
		return ok(code);
	}
}
function tokenizeProtocolAutolink(effects, ok, nok) {
	const self = this;
	let buffer = "";
	let seen = false;
	return protocolStart;
	function protocolStart(code) {
		if ((code === 72 || code === 104) && previousProtocol.call(self, self.previous) && !previousUnbalanced(self.events)) {
			effects.enter("literalAutolink");
			effects.enter("literalAutolinkHttp");
			buffer += String.fromCodePoint(code);
			effects.consume(code);
			return protocolPrefixInside;
		}
		return nok(code);
	}
	function protocolPrefixInside(code) {
		if (require_index.asciiAlpha(code) && buffer.length < 5) {
			buffer += String.fromCodePoint(code);
			effects.consume(code);
			return protocolPrefixInside;
		}
		if (code === 58) {
			const protocol = buffer.toLowerCase();
			if (protocol === "http" || protocol === "https") {
				effects.consume(code);
				return protocolSlashesInside;
			}
		}
		return nok(code);
	}
	function protocolSlashesInside(code) {
		if (code === 47) {
			effects.consume(code);
			if (seen) return afterProtocol;
			seen = true;
			return protocolSlashesInside;
		}
		return nok(code);
	}
	function afterProtocol(code) {
		return code === null || require_index.asciiControl(code) || require_index.markdownLineEndingOrSpace(code) || require_index.unicodeWhitespace(code) || require_index.unicodePunctuation(code) ? nok(code) : effects.attempt(domain, effects.attempt(path, protocolAfter), nok)(code);
	}
	function protocolAfter(code) {
		effects.exit("literalAutolinkHttp");
		effects.exit("literalAutolink");
		return ok(code);
	}
}
function tokenizeWwwPrefix(effects, ok, nok) {
	let size = 0;
	return wwwPrefixInside;
	function wwwPrefixInside(code) {
		if ((code === 87 || code === 119) && size < 3) {
			size++;
			effects.consume(code);
			return wwwPrefixInside;
		}
		if (code === 46 && size === 3) {
			effects.consume(code);
			return wwwPrefixAfter;
		}
		return nok(code);
	}
	function wwwPrefixAfter(code) {
		return code === null ? nok(code) : ok(code);
	}
}
function tokenizeDomain(effects, ok, nok) {
	let underscoreInLastSegment;
	let underscoreInLastLastSegment;
	let seen;
	return domainInside;
	function domainInside(code) {
		if (code === 46 || code === 95) return effects.check(trail, domainAfter, domainAtPunctuation)(code);
		if (code === null || require_index.markdownLineEndingOrSpace(code) || require_index.unicodeWhitespace(code) || code !== 45 && require_index.unicodePunctuation(code)) return domainAfter(code);
		seen = true;
		effects.consume(code);
		return domainInside;
	}
	function domainAtPunctuation(code) {
		if (code === 95) underscoreInLastSegment = true;
		else {
			underscoreInLastLastSegment = underscoreInLastSegment;
			underscoreInLastSegment = void 0;
		}
		effects.consume(code);
		return domainInside;
	}
	function domainAfter(code) {
		if (underscoreInLastLastSegment || underscoreInLastSegment || !seen) return nok(code);
		return ok(code);
	}
}
function tokenizePath(effects, ok) {
	let sizeOpen = 0;
	let sizeClose = 0;
	return pathInside;
	function pathInside(code) {
		if (code === 40) {
			sizeOpen++;
			effects.consume(code);
			return pathInside;
		}
		if (code === 41 && sizeClose < sizeOpen) return pathAtPunctuation(code);
		if (code === 33 || code === 34 || code === 38 || code === 39 || code === 41 || code === 42 || code === 44 || code === 46 || code === 58 || code === 59 || code === 60 || code === 63 || code === 93 || code === 95 || code === 126) return effects.check(trail, ok, pathAtPunctuation)(code);
		if (code === null || require_index.markdownLineEndingOrSpace(code) || require_index.unicodeWhitespace(code)) return ok(code);
		effects.consume(code);
		return pathInside;
	}
	function pathAtPunctuation(code) {
		if (code === 41) sizeClose++;
		effects.consume(code);
		return pathInside;
	}
}
function tokenizeTrail(effects, ok, nok) {
	return trail;
	function trail(code) {
		if (code === 33 || code === 34 || code === 39 || code === 41 || code === 42 || code === 44 || code === 46 || code === 58 || code === 59 || code === 63 || code === 95 || code === 126) {
			effects.consume(code);
			return trail;
		}
		if (code === 38) {
			effects.consume(code);
			return trailCharacterReferenceStart;
		}
		if (code === 93) {
			effects.consume(code);
			return trailBracketAfter;
		}
		if (code === 60 || code === null || require_index.markdownLineEndingOrSpace(code) || require_index.unicodeWhitespace(code)) return ok(code);
		return nok(code);
	}
	function trailBracketAfter(code) {
		if (code === null || code === 40 || code === 91 || require_index.markdownLineEndingOrSpace(code) || require_index.unicodeWhitespace(code)) return ok(code);
		return trail(code);
	}
	function trailCharacterReferenceStart(code) {
		return require_index.asciiAlpha(code) ? trailCharacterReferenceInside(code) : nok(code);
	}
	function trailCharacterReferenceInside(code) {
		if (code === 59) {
			effects.consume(code);
			return trail;
		}
		if (require_index.asciiAlpha(code)) {
			effects.consume(code);
			return trailCharacterReferenceInside;
		}
		return nok(code);
	}
}
function tokenizeEmailDomainDotTrail(effects, ok, nok) {
	return start;
	function start(code) {
		effects.consume(code);
		return after;
	}
	function after(code) {
		return require_index.asciiAlphanumeric(code) ? nok(code) : ok(code);
	}
}
function previousWww(code) {
	return code === null || code === 40 || code === 42 || code === 95 || code === 91 || code === 93 || code === 126 || require_index.markdownLineEndingOrSpace(code);
}
function previousProtocol(code) {
	return !require_index.asciiAlpha(code);
}
function previousEmail(code) {
	return !(code === 47 || gfmAtext(code));
}
function gfmAtext(code) {
	return code === 43 || code === 45 || code === 46 || code === 95 || require_index.asciiAlphanumeric(code);
}
function previousUnbalanced(events) {
	let index = events.length;
	let result = false;
	while (index--) {
		const token = events[index][1];
		if ((token.type === "labelLink" || token.type === "labelImage") && !token._balanced) {
			result = true;
			break;
		}
		if (token._gfmAutolinkLiteralWalkedInto) {
			result = false;
			break;
		}
	}
	if (events.length > 0 && !result) events[events.length - 1][1]._gfmAutolinkLiteralWalkedInto = true;
	return result;
}
// node_modules/.pnpm/micromark-extension-gfm-autolink-literal@2.1.0/node_modules/micromark-extension-gfm-autolink-literal/lib/html.js
function gfmAutolinkLiteralHtml() {
	return { exit: {
		literalAutolinkEmail,
		literalAutolinkHttp,
		literalAutolinkWww
	} };
}
function literalAutolinkWww(token) {
	anchorFromToken.call(this, token, "http://");
}
function literalAutolinkEmail(token) {
	anchorFromToken.call(this, token, "mailto:");
}
function literalAutolinkHttp(token) {
	anchorFromToken.call(this, token);
}
function anchorFromToken(token, protocol) {
	const url = this.sliceSerialize(token);
	this.tag("<a href=\"" + sanitizeUri((protocol || "") + url) + "\">");
	this.raw(this.encode(url));
	this.tag("</a>");
}
// node_modules/.pnpm/micromark-extension-gfm-strikethrough@2.1.0/node_modules/micromark-extension-gfm-strikethrough/lib/html.js
function gfmStrikethroughHtml() {
	return {
		enter: { strikethrough() {
			this.tag("<del>");
		} },
		exit: { strikethrough() {
			this.tag("</del>");
		} }
	};
}
// node_modules/.pnpm/micromark-extension-gfm-strikethrough@2.1.0/node_modules/micromark-extension-gfm-strikethrough/lib/syntax.js
function gfmStrikethrough(options) {
	let single = (options || {}).singleTilde;
	const tokenizer = {
		name: "strikethrough",
		tokenize: tokenizeStrikethrough,
		resolveAll: resolveAllStrikethrough
	};
	if (single === null || single === void 0) single = true;
	return {
		text: { [126]: tokenizer },
		insideSpan: { null: [tokenizer] },
		attentionMarkers: { null: [126] }
	};
	function resolveAllStrikethrough(events, context) {
		let index = -1;
		while (++index < events.length) if (events[index][0] === "enter" && events[index][1].type === "strikethroughSequenceTemporary" && events[index][1]._close) {
			let open = index;
			while (open--) if (events[open][0] === "exit" && events[open][1].type === "strikethroughSequenceTemporary" && events[open][1]._open && events[index][1].end.offset - events[index][1].start.offset === events[open][1].end.offset - events[open][1].start.offset) {
				events[index][1].type = "strikethroughSequence";
				events[open][1].type = "strikethroughSequence";
				const strikethrough = {
					type: "strikethrough",
					start: Object.assign({}, events[open][1].start),
					end: Object.assign({}, events[index][1].end)
				};
				const text = {
					type: "strikethroughText",
					start: Object.assign({}, events[open][1].end),
					end: Object.assign({}, events[index][1].start)
				};
				const nextEvents = [
					[
						"enter",
						strikethrough,
						context
					],
					[
						"enter",
						events[open][1],
						context
					],
					[
						"exit",
						events[open][1],
						context
					],
					[
						"enter",
						text,
						context
					]
				];
				const insideSpan = context.parser.constructs.insideSpan.null;
				if (insideSpan) require_index.splice(nextEvents, nextEvents.length, 0, require_index.resolveAll(insideSpan, events.slice(open + 1, index), context));
				require_index.splice(nextEvents, nextEvents.length, 0, [
					[
						"exit",
						text,
						context
					],
					[
						"enter",
						events[index][1],
						context
					],
					[
						"exit",
						events[index][1],
						context
					],
					[
						"exit",
						strikethrough,
						context
					]
				]);
				require_index.splice(events, open - 1, index - open + 3, nextEvents);
				index = open + nextEvents.length - 2;
				break;
			}
		}
		index = -1;
		while (++index < events.length) if (events[index][1].type === "strikethroughSequenceTemporary") events[index][1].type = "data";
		return events;
	}
	function tokenizeStrikethrough(effects, ok, nok) {
		const previous = this.previous;
		const events = this.events;
		let size = 0;
		return start;
		function start(code) {
			if (previous === 126 && events[events.length - 1][1].type !== "characterEscape") return nok(code);
			effects.enter("strikethroughSequenceTemporary");
			return more(code);
		}
		function more(code) {
			const before = require_index.classifyCharacter(previous);
			if (code === 126) {
				if (size > 1) return nok(code);
				effects.consume(code);
				size++;
				return more;
			}
			if (size < 2 && !single) return nok(code);
			const token = effects.exit("strikethroughSequenceTemporary");
			const after = require_index.classifyCharacter(code);
			token._open = !after || after === 2 && Boolean(before);
			token._close = !before || before === 2 && Boolean(after);
			return ok(code);
		}
	}
}
// node_modules/.pnpm/micromark-extension-gfm-task-list-item@2.1.0/node_modules/micromark-extension-gfm-task-list-item/lib/html.js
function gfmTaskListItemHtml() {
	return {
		enter: { taskListCheck() {
			this.tag("<input type=\"checkbox\" disabled=\"\" ");
		} },
		exit: {
			taskListCheck() {
				this.tag("/>");
			},
			taskListCheckValueChecked() {
				this.tag("checked=\"\" ");
			}
		}
	};
}
// node_modules/.pnpm/micromark-extension-gfm-task-list-item@2.1.0/node_modules/micromark-extension-gfm-task-list-item/lib/syntax.js
const tasklistCheck = {
	name: "tasklistCheck",
	tokenize: tokenizeTasklistCheck
};
function gfmTaskListItem() {
	return { text: { [91]: tasklistCheck } };
}
function tokenizeTasklistCheck(effects, ok, nok) {
	const self = this;
	return open;
	function open(code) {
		if (self.previous !== null || !self._gfmTasklistFirstContentOfListItem) return nok(code);
		effects.enter("taskListCheck");
		effects.enter("taskListCheckMarker");
		effects.consume(code);
		effects.exit("taskListCheckMarker");
		return inside;
	}
	function inside(code) {
		if (require_index.markdownLineEndingOrSpace(code)) {
			effects.enter("taskListCheckValueUnchecked");
			effects.consume(code);
			effects.exit("taskListCheckValueUnchecked");
			return close;
		}
		if (code === 88 || code === 120) {
			effects.enter("taskListCheckValueChecked");
			effects.consume(code);
			effects.exit("taskListCheckValueChecked");
			return close;
		}
		return nok(code);
	}
	function close(code) {
		if (code === 93) {
			effects.enter("taskListCheckMarker");
			effects.consume(code);
			effects.exit("taskListCheckMarker");
			effects.exit("taskListCheck");
			return after;
		}
		return nok(code);
	}
	function after(code) {
		if (require_index.markdownLineEnding(code)) return ok(code);
		if (require_index.markdownSpace(code)) return effects.check({ tokenize: spaceThenNonSpace }, ok, nok)(code);
		return nok(code);
	}
}
function spaceThenNonSpace(effects, ok, nok) {
	return require_index.factorySpace(effects, after, "whitespace");
	function after(code) {
		return code === null ? nok(code) : ok(code);
	}
}
// packages/render/src/html/note.ts
const FORMATTING_TAG = /^<(?:\/?(?:b|i|em|strong|code|kbd|sub|sup|ins|del)|br ?\/?)>$/i;
const IMAGE = /<img src="([^"]*)" alt="([^"]*)"[^>]*>/g;
const LINK_OR_IMAGE = new RegExp(`<a href="([^"]*)"[^>]*>(.*?)</a>|${IMAGE.source}`, "gs");
const NO_MARKUP = /^\p{L}(?:[\p{L}\p{N} ,;'()/-]|\.(?![\p{L}\p{N}]))*$/u;
function tagHtml(tag) {
	if (FORMATTING_TAG.test(tag)) return tag;
	const attribute = (name) => escapeHtml(new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? "");
	return /^<img /i.test(tag) ? `<img src="${attribute("src")}" alt="${attribute("alt")}">` : escapeHtml(tag);
}
const OPTIONS = {
	extensions: [
		gfmAutolinkLiteral(),
		gfmStrikethrough(),
		require_index.gfmTable(),
		gfmTaskListItem(),
		{ disable: { null: ["htmlFlow"] } }
	],
	htmlExtensions: [
		gfmAutolinkLiteralHtml(),
		gfmStrikethroughHtml(),
		gfmTableHtml(),
		gfmTaskListItemHtml(),
		{ exit: { htmlTextData(token) {
			this.tag(tagHtml(this.sliceSerialize(token)));
		} } }
	]
};
function anchor(url, content) {
	return isWebAddress(url) ? `<a href="${url}">${content}</a>` : content;
}
function withSafeLinks(html) {
	const describe = (alt) => alt ? `Image: ${alt}` : "Image";
	return html.replace(LINK_OR_IMAGE, (_, href, content, src, alt) => {
		if (content === void 0) return anchor(src ?? "", describe(alt));
		const label = content.replace(IMAGE, (_image, _src, inner) => describe(inner)).replace(/<a [^>]*>/g, "");
		return anchor(href ?? "", label);
	});
}
function isReadable(markdown) {
	return (markdown.match(/[*~|]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu)?.length ?? 0) <= require_index.LIMITS.markdown.brackets && !require_index.markdownExcess(markdown);
}
function noteHtml(note, surface, rules) {
	if (NO_MARKUP.test(note.text)) return `<p>${note.text}</p>`;
	if (!isReadable(note.text)) return `<p class="as-typed">${escapeHtml(note.text)}</p>`;
	return withSafeLinks(micromark(require_index.safePassage(note, surface, {
		...rules,
		"line-breaks": "keep"
	}), OPTIONS)).replace(/<(\/?)h[1-6]>/g, "<$1h3>");
}
// packages/render/src/html/entries.ts
function nameOf(handle, { people }) {
	const login = Object.hasOwn(people, handle) ? people[handle]?.login : null;
	return require_index.withoutControls(login ? `@${login}` : handle);
}
function placed(sections, above = []) {
	return sections.flatMap(({ title, entries, sections: below }) => {
		const path = [...above, title].filter(Boolean);
		const section = require_index.withoutControls(path.join(" › "));
		return [...entries.map((entry) => ({
			entry,
			section
		})), ...placed(below, path)];
	});
}
function linksOf(entry, { repository }) {
	const elsewhere = entry.issue?.repository ?? entry.repository;
	const base = repository?.url.replace(/[^/]+\/[^/]+$/, (own) => elsewhere ?? own);
	const tickets = entry.tickets ?? [];
	const isNumber = (ticket) => /^\d+$/.test(ticket);
	const numbers = [
		...entry.issue ? [entry.issue.number] : [],
		...entry.issues,
		...tickets.filter(isNumber)
	];
	const issues = [...new Set(numbers.map(Number))].filter((number) => !entry.prs.includes(number));
	return [
		...entry.prs.map((number) => linkTo(`${elsewhere ?? ""}#${number}`, base, `pull/${number}`)),
		...entry.commits.map((sha) => linkTo(sha.slice(0, 7), base, `commit/${sha}`)),
		...issues.map((number) => linkTo(`${elsewhere ?? ""}#${number}`, base, `issues/${number}`)),
		...tickets.filter((ticket) => !isNumber(ticket)).map((ticket) => linkTo(ticket, void 0, ""))
	];
}
function itemOf(entry, sections, release, render) {
	const notes = (entry.notes ?? []).map(({ text }) => `<li>${render({
		text,
		format: "markdown"
	})}</li>`);
	const people = [...entry.authors, ...entry.developers ?? []];
	const progress = entry.issue?.progress;
	return {
		html: render(entry) + (notes.length > 0 ? `<ul>${notes.join("")}</ul>` : ""),
		links: linksOf(entry, release),
		values: {
			section: [...new Set(sections)].filter(Boolean),
			label: [...new Set(entry.labels.map(require_index.withoutControls))],
			scope: entry.scope ? [require_index.withoutControls(entry.scope)] : [],
			author: [...new Set(people.map((handle) => nameOf(handle, release)))]
		},
		...progress && { detail: `${progress.join("/")} done` },
		...entry.breaking && { badge: {
			label: "Breaking",
			tone: "danger"
		} },
		...entry.children && { children: entry.children.map((child) => itemOf(child, [], release, render)) }
	};
}
function entriesView(release, config) {
	const surface = {
		...require_index.surfaceOf(release, "file"),
		unlinked: !config.text["link-references"]
	};
	const render = (note) => noteHtml(note, surface, config.text);
	const placements = placed(release.sections);
	const byEntry = require_index.groupBy(placements, ({ entry }) => JSON.stringify([
		entry.id,
		entry.text,
		entry.children
	]));
	return {
		key: "notes",
		title: "Notes",
		noun: ["entry", "entries"],
		facets: [
			{
				key: "section",
				title: "Section",
				order: [...new Set(placements.map(({ section }) => section))]
			},
			{
				key: "label",
				title: "Label"
			},
			{
				key: "scope",
				title: "Scope"
			},
			{
				key: "author",
				title: "Author"
			}
		],
		items: [...byEntry.values()].flatMap((same) => {
			const sections = same.map(({ section }) => section);
			return same[0] ? [itemOf(same[0].entry, sections, release, render)] : [];
		}),
		...release.before && { before: render(release.before) },
		...release.after && { after: render(release.after) }
	};
}
// packages/render/src/html/ledger.ts
const STATUSES = {
	attention: {
		label: "Needs attention",
		tone: "warning"
	},
	skipped: {
		label: "Skipped",
		tone: "plain"
	},
	listed: {
		label: "Listed",
		tone: "good"
	}
};
const SEVERITIES = {
	error: {
		label: "Error",
		tone: "danger"
	},
	warning: {
		label: "Warning",
		tone: "warning"
	},
	notice: {
		label: "Notice",
		tone: "plain"
	}
};
function plainHtml(text) {
	return `<p>${require_index.splitCodeSpans(text).map(({ text, code }) => code ? `<code>${escapeHtml(text.replace(/^`+|(?<!`)`+$/g, ""))}</code>` : escapeHtml(text)).join("")}</p>`;
}
function subjectLinks({ pr, issue, commit }, { repository }) {
	return [
		...pr ? [linkTo(`#${pr}`, repository?.url, `pull/${pr}`)] : [],
		...issue ? [linkTo(`#${issue}`, repository?.url, `issues/${issue}`)] : [],
		...commit ? [linkTo(commit.slice(0, 7), repository?.url, `commit/${commit}`)] : []
	];
}
function kindOf({ pr, issue, fragment }) {
	if (fragment) return "Fragment";
	if (issue) return "Issue";
	return pr ? "Pull request" : "Commit";
}
function ledgerView(release) {
	const itemOf = (item) => ({
		html: plainHtml(item.title || item.fragment || kindOf(item)),
		detail: require_index.withoutControls(require_index.capitalise(item.reason)),
		badge: STATUSES[item.status],
		links: [...subjectLinks(item, release), ...item.title && item.fragment ? [linkTo(item.fragment, void 0, "")] : []],
		values: {
			status: [STATUSES[item.status].label],
			kind: [kindOf(item)]
		}
	});
	return {
		key: "ledger",
		title: "Ledger",
		noun: ["change", "changes"],
		facets: [{
			key: "status",
			title: "Status",
			order: Object.values(STATUSES).map(({ label }) => label)
		}, {
			key: "kind",
			title: "Kind"
		}],
		items: release.ledger.map(itemOf)
	};
}
function diagnosticsView(release) {
	const itemOf = (diagnostic) => ({
		html: plainHtml(require_index.capitalise(diagnostic.message)),
		badge: SEVERITIES[diagnostic.severity],
		links: subjectLinks(diagnostic, release),
		values: {
			severity: [SEVERITIES[diagnostic.severity].label],
			code: [diagnostic.code]
		},
		...diagnostic.file ?? diagnostic.line ? { detail: require_index.withoutControls(require_index.placeOf(diagnostic)) } : {},
		...diagnostic.fix ? { fix: require_index.withoutControls(diagnostic.fix) } : {}
	});
	return {
		key: "diagnostics",
		title: "Diagnostics",
		noun: ["diagnostic", "diagnostics"],
		facets: [{
			key: "severity",
			title: "Severity",
			order: Object.values(SEVERITIES).map(({ label }) => label)
		}, {
			key: "code",
			title: "Code"
		}],
		items: release.diagnostics.map(itemOf)
	};
}
// packages/render/src/html/summary.ts
function factsOf(release) {
	const { date, from, tag, commit, final, repository, bump, prerelease, component } = release;
	const end = require_index.refInUrl(final ? tag : commit ?? tag);
	return [
		escapeHtml(date),
		component ? escapeHtml(component) : "",
		bump === "none" ? "" : `${bump} ${prerelease ? "prerelease" : "release"}`,
		from ? linkHtml(linkTo(`changes since ${from}`, repository?.url, `compare/${require_index.refInUrl(from)}...${end}`)) : ""
	].filter(Boolean);
}
function figure(amount, singular, plural = singular) {
	return `<li><b>${amount.toLocaleString("en-US")}</b> ${amount === 1 ? singular : plural}</li>`;
}
function attentionHtml(release) {
	const { length } = require_index.needingAttention(release);
	if (length === 0) return "";
	const place = new URLSearchParams({
		view: "ledger",
		status: STATUSES.attention.label
	});
	const label = `${require_index.count(length, "change needs", "changes need")} attention`;
	return `<a class="attention" href="#${escapeHtml(String(place))}">${label}</a>`;
}
function headerHtml(release, title, { items }) {
	const { repository, contributors, ledger } = release;
	const figures = [
		figure(items.length, "entry", "entries"),
		figure(items.filter(({ badge }) => badge).length, "breaking"),
		figure(contributors.length, "contributor", "contributors"),
		figure(ledger.filter(({ status }) => status === "skipped").length, "skipped")
	];
	const facts = factsOf(release).map((fact) => `<span>${fact}</span>`);
	return `<header>
<div>
<p class="repository">${repository ? linkHtml(linkTo(repository.name, repository.url, "")) : "Release notes"}</p>
<h1>${escapeHtml(title)}</h1>
<p class="facts">${facts.join(" ")}</p>
</div>
<div class="summary"><ul class="figures">${figures.join("")}</ul>${attentionHtml(release)}</div>
</header>`;
}
function contributorsHtml(release) {
	const server = release.repository?.url.replace(/\/[^/]+\/[^/]+$/, "");
	const people = release.contributors.map(({ handle, firstPr }) => {
		const name = nameOf(handle, release);
		return `<li>${linkHtml(linkTo(name, name === handle ? void 0 : server, encodeURIComponent(name.slice(1))))}${firstPr ? " <span class=\"badge good\">First contribution</span>" : ""}</li>`;
	});
	return people.length > 0 ? `<footer><h2>Contributors</h2><ul>${people.join("")}</ul></footer>` : "";
}
// packages/render/src/html/document.ts
function securityPolicy() {
	const hash = (source) => `'sha256-${(0, node_crypto.createHash)("sha256").update(source).digest("base64")}'`;
	return `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}; base-uri 'none'; form-action 'none'`;
}
function renderHtml(release, config) {
	const title = require_index.renderTitle(release, config.templates["release-name"], config);
	const entries = entriesView(release, config);
	const views = [
		entries,
		ledgerView(release),
		...release.diagnostics.length > 0 ? [diagnosticsView(release)] : []
	];
	const data = JSON.stringify(views).replaceAll("<", "\\u003c");
	return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${securityPolicy()}">
<meta http-equiv="X-DNS-Prefetch-Control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(`${release.repository?.name ?? "Release"} ${title}`)}</title>
<style>${style}</style>
</head>
<body>
${headerHtml(release, title, entries)}
<main><noscript>This page needs JavaScript to show the notes.</noscript></main>
${contributorsHtml(release)}
<script type="application/json" id="views">${data}<\/script>
<script>${script}<\/script>
</body>
</html>
`;
}
exports.renderHtml = renderHtml;
