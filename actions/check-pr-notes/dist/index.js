"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
// \0rolldown/runtime.js
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __commonJSMin = (cb, mod) => () => (mod || (cb((mod = { exports: {} }).exports, mod, mod.exports), cb = null), mod.exports);
var __exportAll = (all, flags) => {
	let target = Object.setPrototypeOf({}, null);
	for (var name in all) __defProp(target, name, {
		get: all[name],
		enumerable: true
	});
	if (!(flags & 1)) __defProp(target, Symbol.toStringTag, { value: "Module" });
	return flags & 2 ? target : Object.preventExtensions(target);
};
var __copyProps = (to, from, except, desc) => {
	if (from && typeof from === "object" || typeof from === "function") {
		for (let key of __getOwnPropNames(from)) if (!__hasOwnProp.call(to, key) && key !== except) {
			desc = __getOwnPropDesc(from, key);
			__defProp(to, key, {
				get: desc && desc.get && !desc.configurable ? desc.get : () => from[key],
				enumerable: !desc || desc.enumerable
			});
		}
	}
	return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(isNodeMode || !mod || !mod.__esModule || !__hasOwnProp.call(mod, "default") ? __defProp(target, "default", {
	value: mod,
	enumerable: true
}) : target, mod));
let node_timers_promises = require("node:timers/promises");
let node_http = require("node:http");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_child_process = require("node:child_process");
let node_buffer = require("node:buffer");
let node_crypto = require("node:crypto");
let node_vm = require("node:vm");
let node_url = require("node:url");
let os = require("os");
let crypto = require("crypto");
let fs = require("fs");
let node_v8 = require("node:v8");
let node_process = require("node:process");
node_fs = __toESM(node_fs, 1);
node_path = __toESM(node_path, 1);
os = __toESM(os, 1);
crypto = __toESM(crypto, 1);
fs = __toESM(fs, 1);
node_process = __toESM(node_process, 1);
// packages/core/src/change.ts
function idOf(source) {
	return source.pr === null ? (source.commit ?? "this change").slice(0, 12) : `#${source.pr}`;
}
function nameOf(source) {
	return source.pr === null ? source.commit?.slice(0, 7) ?? "this change" : `#${source.pr}`;
}
function subjectOf({ pr, commit }) {
	if (pr !== null) return { pr };
	return commit === null ? {} : { commit };
}
function pathsOf(files) {
	return files.flatMap((file) => file.previousPath ? [file.path, file.previousPath] : [file.path]);
}
function handleOf(person) {
	return person.login ?? person.name ?? person.email ?? "ghost";
}
function distinctPeople(people) {
	if (people.length < 2) return people;
	const marksOf = ({ login, email, name }) => [
		login && `@${login}`,
		email,
		name
	].flatMap((mark) => mark ? [mark.toLowerCase()] : []);
	const ofAccounts = new Set(people.filter((person) => person.login).flatMap(marksOf));
	const seen = new Set();
	return people.filter((person) => {
		const marks = person.login ? marksOf(person).slice(0, 1) : marksOf(person);
		const known = marks.some((mark) => seen.has(mark) || !person.login && ofAccounts.has(mark));
		for (const mark of marks) seen.add(mark);
		return !known;
	});
}
// node_modules/.pnpm/picomatch@4.0.7/node_modules/picomatch/lib/constants.js
var require_constants$1 = __commonJSMin(((exports, module) => {
	const WIN_SLASH = "\\\\/";
	const WIN_NO_SLASH = `[^${WIN_SLASH}]`;
	const DEFAULT_MAX_EXTGLOB_RECURSION = 0;
	const DOT_LITERAL = "\\.";
	const PLUS_LITERAL = "\\+";
	const QMARK_LITERAL = "\\?";
	const SLASH_LITERAL = "\\/";
	const ONE_CHAR = "(?=.)";
	const QMARK = "[^/]";
	const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
	const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
	const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
	const POSIX_CHARS = {
		DOT_LITERAL,
		PLUS_LITERAL,
		QMARK_LITERAL,
		SLASH_LITERAL,
		ONE_CHAR,
		QMARK,
		END_ANCHOR,
		DOTS_SLASH,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!${START_ANCHOR}${DOTS_SLASH})`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`,
		NO_DOTS_SLASH: `(?!${DOTS_SLASH})`,
		QMARK_NO_DOT: `[^.${SLASH_LITERAL}]`,
		STAR: `${QMARK}*?`,
		START_ANCHOR,
		SEP: "/"
	};
	const WINDOWS_CHARS = {
		...POSIX_CHARS,
		SLASH_LITERAL: `[${WIN_SLASH}]`,
		QMARK: WIN_NO_SLASH,
		STAR: `${WIN_NO_SLASH}*?`,
		DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
		NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
		START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
		END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
		SEP: "\\"
	};
	module.exports = {
		DEFAULT_MAX_EXTGLOB_RECURSION,
		MAX_LENGTH: 65536,
		POSIX_REGEX_SOURCE: {
			__proto__: null,
			alnum: "a-zA-Z0-9",
			alpha: "a-zA-Z",
			ascii: "\\x00-\\x7F",
			blank: " \\t",
			cntrl: "\\x00-\\x1F\\x7F",
			digit: "0-9",
			graph: "\\x21-\\x7E",
			lower: "a-z",
			print: "\\x20-\\x7E ",
			punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
			space: " \\t\\r\\n\\v\\f",
			upper: "A-Z",
			word: "A-Za-z0-9_",
			xdigit: "A-Fa-f0-9"
		},
		REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
		REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
		REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
		REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
		REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
		REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
		REPLACEMENTS: {
			__proto__: null,
			"***": "*",
			"**/**": "**",
			"**/**/**": "**"
		},
		CHAR_0: 48,
		CHAR_9: 57,
		CHAR_UPPERCASE_A: 65,
		CHAR_LOWERCASE_A: 97,
		CHAR_UPPERCASE_Z: 90,
		CHAR_LOWERCASE_Z: 122,
		CHAR_LEFT_PARENTHESES: 40,
		CHAR_RIGHT_PARENTHESES: 41,
		CHAR_ASTERISK: 42,
		CHAR_AMPERSAND: 38,
		CHAR_AT: 64,
		CHAR_BACKWARD_SLASH: 92,
		CHAR_CARRIAGE_RETURN: 13,
		CHAR_CIRCUMFLEX_ACCENT: 94,
		CHAR_COLON: 58,
		CHAR_COMMA: 44,
		CHAR_DOT: 46,
		CHAR_DOUBLE_QUOTE: 34,
		CHAR_EQUAL: 61,
		CHAR_EXCLAMATION_MARK: 33,
		CHAR_FORM_FEED: 12,
		CHAR_FORWARD_SLASH: 47,
		CHAR_GRAVE_ACCENT: 96,
		CHAR_HASH: 35,
		CHAR_HYPHEN_MINUS: 45,
		CHAR_LEFT_ANGLE_BRACKET: 60,
		CHAR_LEFT_CURLY_BRACE: 123,
		CHAR_LEFT_SQUARE_BRACKET: 91,
		CHAR_LINE_FEED: 10,
		CHAR_NO_BREAK_SPACE: 160,
		CHAR_PERCENT: 37,
		CHAR_PLUS: 43,
		CHAR_QUESTION_MARK: 63,
		CHAR_RIGHT_ANGLE_BRACKET: 62,
		CHAR_RIGHT_CURLY_BRACE: 125,
		CHAR_RIGHT_SQUARE_BRACKET: 93,
		CHAR_SEMICOLON: 59,
		CHAR_SINGLE_QUOTE: 39,
		CHAR_SPACE: 32,
		CHAR_TAB: 9,
		CHAR_UNDERSCORE: 95,
		CHAR_VERTICAL_LINE: 124,
		CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
		extglobChars(chars) {
			return {
				"!": {
					type: "negate",
					open: "(?:(?!(?:",
					close: `))${chars.STAR})`
				},
				"?": {
					type: "qmark",
					open: "(?:",
					close: ")?"
				},
				"+": {
					type: "plus",
					open: "(?:",
					close: ")+"
				},
				"*": {
					type: "star",
					open: "(?:",
					close: ")*"
				},
				"@": {
					type: "at",
					open: "(?:",
					close: ")"
				}
			};
		},
		globChars(win32) {
			return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
		}
	};
}));
// node_modules/.pnpm/picomatch@4.0.7/node_modules/picomatch/lib/utils.js
var require_utils = __commonJSMin(((exports) => {
	const { REGEX_BACKSLASH, REGEX_REMOVE_BACKSLASH, REGEX_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_GLOBAL } = require_constants$1();
	exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
	exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
	exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
	exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
	exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
	exports.isWindows = () => {
		if (typeof navigator !== "undefined" && navigator.platform) {
			const platform = navigator.platform.toLowerCase();
			return platform === "win32" || platform === "windows";
		}
		if (typeof process !== "undefined" && process.platform) return process.platform === "win32";
		return false;
	};
	exports.removeBackslashes = (str) => {
		return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
			return match === "\\" ? "" : match;
		});
	};
	exports.escapeLast = (input, char, lastIdx) => {
		const idx = input.lastIndexOf(char, lastIdx);
		if (idx === -1) return input;
		if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
		return `${input.slice(0, idx)}\\${input.slice(idx)}`;
	};
	exports.removePrefix = (input, state = {}) => {
		let output = input;
		if (output.startsWith("./")) {
			output = output.slice(2);
			state.prefix = "./";
		}
		return output;
	};
	exports.wrapOutput = (input, state = {}, options = {}) => {
		let output = `${options.contains ? "" : "^"}(?:${input})${options.contains ? "" : "$"}`;
		if (state.negated === true) output = `(?:^(?!${output}).*$)`;
		return output;
	};
	exports.basename = (path, { windows } = {}) => {
		const segs = path.split(windows ? /[\\/]/ : "/");
		const last = segs[segs.length - 1];
		if (last === "") return segs[segs.length - 2];
		return last;
	};
}));
// node_modules/.pnpm/picomatch@4.0.7/node_modules/picomatch/lib/scan.js
var require_scan = __commonJSMin(((exports, module) => {
	const utils = require_utils();
	const { CHAR_ASTERISK, CHAR_AT, CHAR_BACKWARD_SLASH, CHAR_COMMA, CHAR_DOT, CHAR_EXCLAMATION_MARK, CHAR_FORWARD_SLASH, CHAR_LEFT_CURLY_BRACE, CHAR_LEFT_PARENTHESES, CHAR_LEFT_SQUARE_BRACKET, CHAR_PLUS, CHAR_QUESTION_MARK, CHAR_RIGHT_CURLY_BRACE, CHAR_RIGHT_PARENTHESES, CHAR_RIGHT_SQUARE_BRACKET } = require_constants$1();
	const isPathSeparator = (code) => {
		return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
	};
	const depth = (token) => {
		if (token.isPrefix !== true) token.depth = token.isGlobstar ? 1e400 : 1;
	};
	const scan = (input, options) => {
		const opts = options || {};
		const length = input.length - 1;
		const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
		const slashes = [];
		const tokens = [];
		const parts = [];
		let str = input;
		let index = -1;
		let start = 0;
		let lastIndex = 0;
		let isBrace = false;
		let isBracket = false;
		let isGlob = false;
		let isExtglob = false;
		let isGlobstar = false;
		let braceEscaped = false;
		let backslashes = false;
		let negated = false;
		let negatedExtglob = false;
		let finished = false;
		let braces = 0;
		let prev;
		let code;
		let token = {
			value: "",
			depth: 0,
			isGlob: false
		};
		const eos = () => index >= length;
		const peek = () => str.charCodeAt(index + 1);
		const advance = () => {
			prev = code;
			return str.charCodeAt(++index);
		};
		while (index < length) {
			code = advance();
			let next;
			if (code === CHAR_BACKWARD_SLASH) {
				backslashes = token.backslashes = true;
				code = advance();
				if (code === CHAR_LEFT_CURLY_BRACE) braceEscaped = true;
				continue;
			}
			if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
				braces++;
				while (eos() !== true && (code = advance())) {
					if (code === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (code === CHAR_LEFT_CURLY_BRACE) {
						braces++;
						continue;
					}
					if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (braceEscaped !== true && code === CHAR_COMMA) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (code === CHAR_RIGHT_CURLY_BRACE) {
						braces--;
						if (braces === 0) {
							braceEscaped = false;
							isBrace = token.isBrace = true;
							finished = true;
							break;
						}
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_FORWARD_SLASH) {
				slashes.push(index);
				tokens.push(token);
				token = {
					value: "",
					depth: 0,
					isGlob: false
				};
				if (finished === true) continue;
				if (prev === CHAR_DOT && index === start + 1) {
					start += 2;
					continue;
				}
				lastIndex = index + 1;
				continue;
			}
			if (opts.noext !== true) {
				if ((code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK) === true && peek() === CHAR_LEFT_PARENTHESES) {
					isGlob = token.isGlob = true;
					isExtglob = token.isExtglob = true;
					finished = true;
					if (code === CHAR_EXCLAMATION_MARK && index === start) negatedExtglob = true;
					if (scanToEnd === true) {
						let parens = 0;
						while (eos() !== true && (code = advance())) {
							if (code === CHAR_BACKWARD_SLASH) {
								backslashes = token.backslashes = true;
								advance();
								continue;
							}
							if (code === CHAR_LEFT_PARENTHESES) {
								parens++;
								continue;
							}
							if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
								finished = true;
								break;
							}
						}
						continue;
					}
					break;
				}
			}
			if (code === CHAR_ASTERISK) {
				if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_QUESTION_MARK) {
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_LEFT_SQUARE_BRACKET) {
				while (eos() !== true && (next = advance())) {
					if (next === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (next === CHAR_RIGHT_SQUARE_BRACKET) {
						isBracket = token.isBracket = true;
						isGlob = token.isGlob = true;
						finished = true;
						break;
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
				negated = token.negated = true;
				start++;
				continue;
			}
			if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
				isGlob = token.isGlob = true;
				if (scanToEnd === true) {
					let parens = 1;
					while (eos() !== true && (code = advance())) {
						if (code === CHAR_BACKWARD_SLASH) {
							backslashes = token.backslashes = true;
							advance();
							continue;
						}
						if (code === CHAR_LEFT_PARENTHESES) {
							parens++;
							continue;
						}
						if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
							finished = true;
							break;
						}
					}
					continue;
				}
				break;
			}
			if (isGlob === true) {
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
		}
		if (opts.noext === true) {
			isExtglob = false;
			isGlob = false;
		}
		let base = str;
		let prefix = "";
		let glob = "";
		if (start > 0) {
			prefix = str.slice(0, start);
			str = str.slice(start);
			lastIndex -= start;
		}
		if (base && isGlob === true && lastIndex > 0) {
			base = str.slice(0, lastIndex);
			glob = str.slice(lastIndex);
		} else if (isGlob === true) {
			base = "";
			glob = str;
		} else base = str;
		if (base && base !== "" && base !== "/" && base !== str) {
			if (isPathSeparator(base.charCodeAt(base.length - 1))) base = base.slice(0, -1);
		}
		if (opts.unescape === true) {
			if (glob) glob = utils.removeBackslashes(glob);
			if (base && backslashes === true) base = utils.removeBackslashes(base);
		}
		const state = {
			prefix,
			input,
			start,
			base,
			glob,
			isBrace,
			isBracket,
			isGlob,
			isExtglob,
			isGlobstar,
			negated,
			negatedExtglob
		};
		if (opts.tokens === true) {
			state.maxDepth = 0;
			if (!isPathSeparator(code)) tokens.push(token);
			state.tokens = tokens;
		}
		if (opts.parts === true || opts.tokens === true) {
			let prevIndex;
			for (let idx = 0; idx < slashes.length; idx++) {
				const n = prevIndex !== void 0 ? prevIndex + 1 : start;
				const i = slashes[idx];
				const value = input.slice(n, i);
				if (opts.tokens) {
					if (idx === 0 && start !== 0) {
						tokens[idx].isPrefix = true;
						tokens[idx].value = prefix;
					} else tokens[idx].value = value;
					depth(tokens[idx]);
					state.maxDepth += tokens[idx].depth;
				}
				if (i >= start) {
					parts.push(value);
					prevIndex = i;
				}
			}
			const n = prevIndex !== void 0 ? prevIndex + 1 : start;
			const value = input.slice(n);
			parts.push(value);
			if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
				tokens[tokens.length - 1].value = value;
				depth(tokens[tokens.length - 1]);
				state.maxDepth += tokens[tokens.length - 1].depth;
			}
			state.slashes = slashes;
			state.parts = parts;
		}
		return state;
	};
	module.exports = scan;
}));
// node_modules/.pnpm/picomatch@4.0.7/node_modules/picomatch/lib/parse.js
var require_parse$1 = __commonJSMin(((exports, module) => {
	const constants = require_constants$1();
	const utils = require_utils();
	const { MAX_LENGTH, POSIX_REGEX_SOURCE, REGEX_NON_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_BACKREF, REPLACEMENTS } = constants;
	const expandRange = (args, options) => {
		if (typeof options.expandRange === "function") return options.expandRange(...args, options);
		args.sort();
		const value = `[${args.join("-")}]`;
		try {
			new RegExp(value);
		} catch (ex) {
			return args.map((v) => utils.escapeRegex(v)).join("..");
		}
		return value;
	};
	const syntaxError = (type, char) => {
		return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
	};
	const splitTopLevel = (input) => {
		const parts = [];
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let value = "";
		let escaped = false;
		for (const ch of input) {
			if (escaped === true) {
				value += ch;
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				value += ch;
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				value += ch;
				continue;
			}
			if (quote === 0) {
				if (ch === "[") bracket++;
				else if (ch === "]" && bracket > 0) bracket--;
				else if (bracket === 0) {
					if (ch === "(") paren++;
					else if (ch === ")" && paren > 0) paren--;
					else if (ch === "|" && paren === 0) {
						parts.push(value);
						value = "";
						continue;
					}
				}
			}
			value += ch;
		}
		parts.push(value);
		return parts;
	};
	const isPlainBranch = (branch) => {
		let escaped = false;
		for (const ch of branch) {
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (/[?*+@!()[\]{}]/.test(ch)) return false;
		}
		return true;
	};
	const normalizeSimpleBranch = (branch) => {
		let value = branch.trim();
		let changed = true;
		while (changed === true) {
			changed = false;
			if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
				value = value.slice(2, -1);
				changed = true;
			}
		}
		if (!isPlainBranch(value)) return;
		return value.replace(/\\(.)/g, "$1");
	};
	const hasRepeatedCharPrefixOverlap = (branches) => {
		const values = branches.map(normalizeSimpleBranch).filter(Boolean);
		for (let i = 0; i < values.length; i++) for (let j = i + 1; j < values.length; j++) {
			const a = values[i];
			const b = values[j];
			const char = a[0];
			if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) continue;
			if (a === b || a.startsWith(b) || b.startsWith(a)) return true;
		}
		return false;
	};
	const parseRepeatedExtglob = (pattern, requireEnd = true) => {
		if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") return;
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let escaped = false;
		for (let i = 1; i < pattern.length; i++) {
			const ch = pattern[i];
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				continue;
			}
			if (quote === 1) continue;
			if (ch === "[") {
				bracket++;
				continue;
			}
			if (ch === "]" && bracket > 0) {
				bracket--;
				continue;
			}
			if (bracket > 0) continue;
			if (ch === "(") {
				paren++;
				continue;
			}
			if (ch === ")") {
				paren--;
				if (paren === 0) {
					if (requireEnd === true && i !== pattern.length - 1) return;
					return {
						type: pattern[0],
						body: pattern.slice(2, i),
						end: i
					};
				}
			}
		}
	};
	const buildCharClassStar = (chars) => {
		return `${chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`}*`;
	};
	const getStarExtglobSequenceChars = (pattern) => {
		let index = 0;
		const chars = [];
		while (index < pattern.length) {
			const match = parseRepeatedExtglob(pattern.slice(index), false);
			if (!match || match.type !== "*") return;
			const branches = splitTopLevel(match.body).map((branch) => branch.trim());
			if (branches.length !== 1) return;
			const branch = normalizeSimpleBranch(branches[0]);
			if (!branch || branch.length !== 1) return;
			chars.push(branch);
			index += match.end + 1;
		}
		if (chars.length < 1) return;
		return chars;
	};
	const repeatedExtglobRecursion = (pattern) => {
		let depth = 0;
		let value = pattern.trim();
		let match = parseRepeatedExtglob(value);
		while (match) {
			depth++;
			value = match.body.trim();
			match = parseRepeatedExtglob(value);
		}
		return depth;
	};
	const analyzeRepeatedExtglob = (body, options) => {
		if (options.maxExtglobRecursion === false) return { risky: false };
		const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
		const branches = splitTopLevel(body).map((branch) => branch.trim());
		if (branches.length > 1) {
			if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) return { risky: true };
		}
		const safeChars = [];
		let sawStarSequence = false;
		let combinable = true;
		for (const branch of branches) {
			const chars = getStarExtglobSequenceChars(branch);
			if (chars) {
				sawStarSequence = true;
				safeChars.push(...chars);
				continue;
			}
			const literal = normalizeSimpleBranch(branch);
			if (literal && literal.length === 1) {
				safeChars.push(literal);
				continue;
			}
			combinable = false;
			if (repeatedExtglobRecursion(branch) > max) return { risky: true };
		}
		if (sawStarSequence) return combinable ? {
			risky: true,
			safeOutput: buildCharClassStar([...new Set(safeChars)])
		} : { risky: true };
		return { risky: false };
	};
	const parse = (input, options) => {
		if (typeof input !== "string") throw new TypeError("Expected a string");
		input = REPLACEMENTS[input] || input;
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		let len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		const bos = {
			type: "bos",
			value: "",
			output: opts.prepend || ""
		};
		const tokens = [bos];
		const capture = opts.capture ? "" : "?:";
		const PLATFORM_CHARS = constants.globChars(opts.windows);
		const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
		const { DOT_LITERAL, PLUS_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOT_SLASH, NO_DOTS_SLASH, QMARK, QMARK_NO_DOT, STAR, START_ANCHOR } = PLATFORM_CHARS;
		const globstar = (opts) => {
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const nodot = opts.dot ? "" : NO_DOT;
		const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
		let star = opts.bash === true ? globstar(opts) : STAR;
		if (opts.capture) star = `(${star})`;
		if (typeof opts.noext === "boolean") opts.noextglob = opts.noext;
		const state = {
			input,
			index: -1,
			start: 0,
			dot: opts.dot === true,
			consumed: "",
			output: "",
			prefix: "",
			backtrack: false,
			negated: false,
			brackets: 0,
			braces: 0,
			parens: 0,
			quotes: 0,
			globstar: false,
			tokens
		};
		input = utils.removePrefix(input, state);
		len = input.length;
		const extglobs = [];
		const braces = [];
		const stack = [];
		let prev = bos;
		let value;
		const eos = () => state.index === len - 1;
		const peek = state.peek = (n = 1) => input[state.index + n];
		const advance = state.advance = () => input[++state.index] || "";
		const remaining = () => input.slice(state.index + 1);
		const consume = (value = "", num = 0) => {
			state.consumed += value;
			state.index += num;
		};
		const append = (token) => {
			state.output += token.output != null ? token.output : token.value;
			consume(token.value);
		};
		const negate = () => {
			let count = 1;
			while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
				advance();
				state.start++;
				count++;
			}
			if (count % 2 === 0) return false;
			state.negated = true;
			state.start++;
			return true;
		};
		const increment = (type) => {
			state[type]++;
			stack.push(type);
		};
		const decrement = (type) => {
			state[type]--;
			stack.pop();
		};
		const push = (tok) => {
			if (prev.type === "globstar") {
				const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
				const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
				if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
					state.output = state.output.slice(0, -prev.output.length);
					prev.type = "star";
					prev.value = "*";
					prev.output = star;
					state.output += prev.output;
				}
			}
			if (extglobs.length && tok.type !== "paren") extglobs[extglobs.length - 1].inner += tok.value;
			if (tok.value || tok.output) append(tok);
			if (prev && prev.type === "text" && tok.type === "text") {
				prev.output = (prev.output || prev.value) + tok.value;
				prev.value += tok.value;
				return;
			}
			tok.prev = prev;
			tokens.push(tok);
			prev = tok;
		};
		const extglobOpen = (type, value) => {
			const token = {
				...EXTGLOB_CHARS[value],
				conditions: 1,
				inner: ""
			};
			token.prev = prev;
			token.parens = state.parens;
			token.output = state.output;
			token.startIndex = state.index;
			token.tokensIndex = tokens.length;
			const output = (opts.capture ? "(" : "") + token.open;
			increment("parens");
			push({
				type,
				value,
				output: state.output ? "" : ONE_CHAR
			});
			push({
				type: "paren",
				extglob: true,
				value: advance(),
				output
			});
			extglobs.push(token);
		};
		const extglobClose = (token) => {
			const literal = input.slice(token.startIndex, state.index + 1);
			const body = input.slice(token.startIndex + 2, state.index);
			const analysis = analyzeRepeatedExtglob(body, opts);
			if ((token.type === "plus" || token.type === "star") && analysis.risky) {
				const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
				const open = tokens[token.tokensIndex];
				open.type = "text";
				open.value = literal;
				open.output = safeOutput || utils.escapeRegex(literal);
				for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
					tokens[i].value = "";
					tokens[i].output = "";
					delete tokens[i].suffix;
				}
				state.output = token.output + open.output;
				state.backtrack = true;
				push({
					type: "paren",
					extglob: true,
					value,
					output: ""
				});
				decrement("parens");
				return;
			}
			let output = token.close + (opts.capture ? ")" : "");
			let rest;
			if (token.type === "negate") {
				let extglobStar = star;
				if (token.inner && token.inner.length > 1 && token.inner.includes("/")) extglobStar = globstar(opts);
				if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) output = token.close = `)$))${extglobStar}`;
				if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) output = token.close = `)${parse(rest, {
					...options,
					fastpaths: false
				}).output})${extglobStar})`;
				if (token.prev.type === "bos") state.negatedExtglob = true;
			}
			push({
				type: "paren",
				extglob: true,
				value,
				output
			});
			decrement("parens");
		};
		if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
			let backslashes = false;
			let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
				if (first === "\\") {
					backslashes = true;
					return m;
				}
				if (first === "?") {
					if (esc) return esc + first + (rest ? QMARK.repeat(rest.length) : "");
					if (index === 0) return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
					return QMARK.repeat(chars.length);
				}
				if (first === ".") return DOT_LITERAL.repeat(chars.length);
				if (first === "*") {
					if (esc) return esc + first + (rest ? star : "");
					return star;
				}
				return esc ? m : `\\${m}`;
			});
			if (backslashes === true) {
				if (opts.unescape === true) output = output.replace(/\\/g, "");
				else output = output.replace(/\\+/g, (m) => {
					return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
				});
			}
			if (output === input && opts.contains === true) {
				state.output = input;
				return state;
			}
			state.output = utils.wrapOutput(output, state, options);
			return state;
		}
		while (!eos()) {
			value = advance();
			if (value === "\0") continue;
			if (value === "\\") {
				const next = peek();
				if (next === "/" && opts.bash !== true) continue;
				if (next === "." || next === ";") continue;
				if (!next) {
					value += "\\";
					push({
						type: "text",
						value
					});
					continue;
				}
				const match = /^\\+/.exec(remaining());
				let slashes = 0;
				if (match && match[0].length > 2) {
					slashes = match[0].length;
					state.index += slashes;
					if (slashes % 2 !== 0) value += "\\";
				}
				if (opts.unescape === true) value = advance();
				else value += advance();
				if (state.brackets === 0) {
					push({
						type: "text",
						value
					});
					continue;
				}
			}
			if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
				if (opts.posix !== false && value === ":") {
					const inner = prev.value.slice(1);
					if (inner.includes("[")) {
						prev.posix = true;
						if (inner.includes(":")) {
							const idx = prev.value.lastIndexOf("[");
							const pre = prev.value.slice(0, idx);
							const rest = prev.value.slice(idx + 2);
							const posix = POSIX_REGEX_SOURCE[rest];
							if (posix) {
								prev.value = pre + posix;
								state.backtrack = true;
								advance();
								if (!bos.output && tokens.indexOf(prev) === 1) bos.output = ONE_CHAR;
								continue;
							}
						}
					}
				}
				if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") value = `\\${value}`;
				if (value === "]" && (prev.value === "[" || prev.value === "[^")) value = `\\${value}`;
				if (opts.posix === true && value === "!" && prev.value === "[") value = "^";
				prev.value += value;
				append({ value });
				continue;
			}
			if (state.quotes === 1 && value !== "\"") {
				value = utils.escapeRegex(value);
				prev.value += value;
				append({ value });
				continue;
			}
			if (value === "\"") {
				state.quotes = state.quotes === 1 ? 0 : 1;
				if (opts.keepQuotes === true) push({
					type: "text",
					value
				});
				continue;
			}
			if (value === "(") {
				increment("parens");
				push({
					type: "paren",
					value
				});
				continue;
			}
			if (value === ")") {
				if (state.parens === 0 && opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "("));
				const extglob = extglobs[extglobs.length - 1];
				if (extglob && state.parens === extglob.parens + 1) {
					extglobClose(extglobs.pop());
					continue;
				}
				push({
					type: "paren",
					value,
					output: state.parens ? ")" : "\\)"
				});
				decrement("parens");
				continue;
			}
			if (value === "[") {
				if (opts.nobracket === true || !remaining().includes("]")) {
					if (opts.nobracket !== true && opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
					value = `\\${value}`;
				} else increment("brackets");
				push({
					type: "bracket",
					value
				});
				continue;
			}
			if (value === "]") {
				if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				if (state.brackets === 0) {
					if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "["));
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				decrement("brackets");
				const prevValue = prev.value.slice(1);
				if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) value = `/${value}`;
				prev.value += value;
				append({ value });
				if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) continue;
				const escaped = utils.escapeRegex(prev.value);
				state.output = state.output.slice(0, -prev.value.length);
				if (opts.literalBrackets === true) {
					state.output += escaped;
					prev.value = escaped;
					continue;
				}
				prev.value = `(${capture}${escaped}|${prev.value})`;
				state.output += prev.value;
				continue;
			}
			if (value === "{" && opts.nobrace !== true) {
				increment("braces");
				const open = {
					type: "brace",
					value,
					output: "(",
					outputIndex: state.output.length,
					tokensIndex: state.tokens.length
				};
				braces.push(open);
				push(open);
				continue;
			}
			if (value === "}") {
				const brace = braces[braces.length - 1];
				if (opts.nobrace === true || !brace) {
					push({
						type: "text",
						value,
						output: value
					});
					continue;
				}
				let output = ")";
				if (brace.dots === true) {
					const arr = tokens.slice();
					const range = [];
					for (let i = arr.length - 1; i >= 0; i--) {
						tokens.pop();
						if (arr[i].type === "brace") break;
						if (arr[i].type !== "dots") range.unshift(arr[i].value);
					}
					output = expandRange(range, opts);
					state.backtrack = true;
				}
				if (brace.comma !== true && brace.dots !== true) {
					const out = state.output.slice(0, brace.outputIndex);
					const toks = state.tokens.slice(brace.tokensIndex);
					brace.value = brace.output = "\\{";
					value = output = "\\}";
					state.output = out;
					for (const t of toks) state.output += t.output || t.value;
				}
				push({
					type: "brace",
					value,
					output
				});
				decrement("braces");
				braces.pop();
				continue;
			}
			if (value === "|") {
				if (extglobs.length > 0) extglobs[extglobs.length - 1].conditions++;
				push({
					type: "text",
					value
				});
				continue;
			}
			if (value === ",") {
				let output = value;
				const brace = braces[braces.length - 1];
				if (brace && stack[stack.length - 1] === "braces") {
					brace.comma = true;
					output = "|";
				}
				push({
					type: "comma",
					value,
					output
				});
				continue;
			}
			if (value === "/") {
				if (prev.type === "dot" && state.index === state.start + 1) {
					state.start = state.index + 1;
					state.consumed = "";
					state.output = "";
					tokens.pop();
					prev = bos;
					continue;
				}
				push({
					type: "slash",
					value,
					output: SLASH_LITERAL
				});
				continue;
			}
			if (value === ".") {
				if (state.braces > 0 && prev.type === "dot") {
					if (prev.value === ".") prev.output = DOT_LITERAL;
					const brace = braces[braces.length - 1];
					prev.type = "dots";
					prev.output += value;
					prev.value += value;
					brace.dots = true;
					continue;
				}
				if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
					push({
						type: "text",
						value,
						output: DOT_LITERAL
					});
					continue;
				}
				push({
					type: "dot",
					value,
					output: DOT_LITERAL
				});
				continue;
			}
			if (value === "?") {
				if (!(prev && prev.value === "(") && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("qmark", value);
					continue;
				}
				if (prev && prev.type === "paren") {
					const next = peek();
					let output = value;
					if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) output = `\\${value}`;
					push({
						type: "text",
						value,
						output
					});
					continue;
				}
				if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
					push({
						type: "qmark",
						value,
						output: QMARK_NO_DOT
					});
					continue;
				}
				push({
					type: "qmark",
					value,
					output: QMARK
				});
				continue;
			}
			if (value === "!") {
				if (opts.noextglob !== true && peek() === "(") {
					if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
						extglobOpen("negate", value);
						continue;
					}
				}
				if (opts.nonegate !== true && state.index === 0) {
					negate();
					continue;
				}
			}
			if (value === "+") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("plus", value);
					continue;
				}
				if (prev && prev.value === "(" || opts.regex === false) {
					push({
						type: "plus",
						value,
						output: PLUS_LITERAL
					});
					continue;
				}
				if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
					push({
						type: "plus",
						value
					});
					continue;
				}
				push({
					type: "plus",
					value: PLUS_LITERAL
				});
				continue;
			}
			if (value === "@") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					push({
						type: "at",
						extglob: true,
						value,
						output: ""
					});
					continue;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			if (value !== "*") {
				if (value === "$" || value === "^") value = `\\${value}`;
				const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
				if (match) {
					value += match[0];
					state.index += match[0].length;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			if (prev && (prev.type === "globstar" || prev.star === true)) {
				prev.type = "star";
				prev.star = true;
				prev.value += value;
				prev.output = star;
				state.backtrack = true;
				state.globstar = true;
				consume(value);
				continue;
			}
			let rest = remaining();
			if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
				extglobOpen("star", value);
				continue;
			}
			if (prev.type === "star") {
				if (opts.noglobstar === true) {
					consume(value);
					continue;
				}
				const prior = prev.prev;
				const before = prior.prev;
				const isStart = prior.type === "slash" || prior.type === "bos";
				const afterStar = before && (before.type === "star" || before.type === "globstar");
				if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
				const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
				if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				while (rest.slice(0, 3) === "/**") {
					const after = input[state.index + 4];
					if (after && after !== "/") break;
					rest = rest.slice(3);
					consume("/**", 3);
				}
				const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
				if (prior.type === "bos" && eos()) {
					prev.type = "globstar";
					prev.value += value;
					prev.output = globstar(opts);
					state.output = prev.output;
					state.globstar = true;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
					prev.value += value;
					state.globstar = true;
					state.output += prior.output + prev.output;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
					const end = rest[1] !== void 0 ? "|$" : "";
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
					prev.value += value;
					state.output += prior.output + prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				if (prior.type === "bos" && rest[0] === "/") {
					prev.type = "globstar";
					prev.value += value;
					prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
					state.output = prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				state.output = state.output.slice(0, -prev.output.length);
				prev.type = "globstar";
				prev.output = globstar(opts);
				prev.value += value;
				state.output += prev.output;
				state.globstar = true;
				consume(value);
				continue;
			}
			const token = {
				type: "star",
				value,
				output: star
			};
			if (opts.bash === true) {
				token.output = ".*?";
				if (prev.type === "bos" || prev.type === "slash") token.output = nodot + token.output;
				push(token);
				continue;
			}
			if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
				token.output = value;
				push(token);
				continue;
			}
			if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
				if (prev.type === "dot") {
					state.output += NO_DOT_SLASH;
					prev.output += NO_DOT_SLASH;
				} else if (opts.dot === true) {
					state.output += NO_DOTS_SLASH;
					prev.output += NO_DOTS_SLASH;
				} else {
					state.output += nodot;
					prev.output += nodot;
				}
				if (peek() !== "*") {
					state.output += ONE_CHAR;
					prev.output += ONE_CHAR;
				}
			}
			push(token);
		}
		while (state.brackets > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
			state.output = utils.escapeLast(state.output, "[");
			decrement("brackets");
		}
		while (state.parens > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
			state.output = utils.escapeLast(state.output, "(");
			decrement("parens");
		}
		while (state.braces > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
			state.output = utils.escapeLast(state.output, "{");
			decrement("braces");
		}
		if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) push({
			type: "maybe_slash",
			value: "",
			output: `${SLASH_LITERAL}?`
		});
		if (state.backtrack === true) {
			state.output = "";
			for (const token of state.tokens) {
				state.output += token.output != null ? token.output : token.value;
				if (token.suffix) state.output += token.suffix;
			}
		}
		return state;
	};
	parse.fastpaths = (input, options) => {
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		const len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		input = REPLACEMENTS[input] || input;
		const { DOT_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOTS, NO_DOTS_SLASH, STAR, START_ANCHOR } = constants.globChars(opts.windows);
		const nodot = opts.dot ? NO_DOTS : NO_DOT;
		const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
		const capture = opts.capture ? "" : "?:";
		const state = {
			negated: false,
			prefix: ""
		};
		let star = opts.bash === true ? ".*?" : STAR;
		if (opts.capture) star = `(${star})`;
		const globstar = (opts) => {
			if (opts.noglobstar === true) return star;
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const create = (str) => {
			switch (str) {
				case "*": return `${nodot}${ONE_CHAR}${star}`;
				case ".*": return `${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*.*": return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*/*": return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
				case "**": return nodot + globstar(opts);
				case "**/*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
				case "**/*.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "**/.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
				default: {
					const match = /^(.*?)\.(\w+)$/.exec(str);
					if (!match) return;
					const source = create(match[1]);
					if (!source) return;
					return source + DOT_LITERAL + match[2];
				}
			}
		};
		let source = create(utils.removePrefix(input, state));
		if (source && opts.strictSlashes !== true) source += `${SLASH_LITERAL}?`;
		return source;
	};
	module.exports = parse;
}));
// node_modules/.pnpm/picomatch@4.0.7/node_modules/picomatch/lib/picomatch.js
var require_picomatch$1 = __commonJSMin(((exports, module) => {
	const scan = require_scan();
	const parse = require_parse$1();
	const utils = require_utils();
	const constants = require_constants$1();
	const isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
	const picomatch = (glob, options, returnState = false) => {
		if (Array.isArray(glob)) {
			const fns = glob.map((input) => picomatch(input, options, returnState));
			const arrayMatcher = (str) => {
				for (const isMatch of fns) {
					const state = isMatch(str);
					if (state) return state;
				}
				return false;
			};
			return arrayMatcher;
		}
		const isState = isObject(glob) && glob.tokens && glob.input;
		if (glob === "" || typeof glob !== "string" && !isState) throw new TypeError("Expected pattern to be a non-empty string");
		const opts = options || {};
		const posix = opts.windows;
		const regex = isState ? picomatch.compileRe(glob, options) : picomatch.makeRe(glob, options, false, true);
		const state = regex.state;
		delete regex.state;
		let isIgnored = () => false;
		if (opts.ignore) {
			const ignoreOpts = {
				...options,
				ignore: null,
				onMatch: null,
				onResult: null
			};
			isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
		}
		const matcher = (input, returnObject = false) => {
			const { isMatch, match, output } = picomatch.test(input, regex, options, {
				glob,
				posix
			});
			const result = {
				glob,
				state,
				regex,
				posix,
				input,
				output,
				match,
				isMatch
			};
			if (typeof opts.onResult === "function") opts.onResult(result);
			if (isMatch === false) {
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (isIgnored(input)) {
				if (typeof opts.onIgnore === "function") opts.onIgnore(result);
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (typeof opts.onMatch === "function") opts.onMatch(result);
			return returnObject ? result : true;
		};
		if (returnState) matcher.state = state;
		return matcher;
	};
	picomatch.test = (input, regex, options, { glob, posix } = {}) => {
		if (typeof input !== "string") throw new TypeError("Expected input to be a string");
		if (input === "") return {
			isMatch: false,
			output: ""
		};
		const opts = options || {};
		const format = opts.format || (posix ? utils.toPosixSlashes : null);
		let match = input === glob;
		let output = match && format ? format(input) : input;
		if (match === false) {
			output = format ? format(input) : input;
			match = output === glob;
		}
		if (match === false || opts.capture === true) {
			if (opts.matchBase === true || opts.basename === true) match = picomatch.matchBase(input, regex, options, posix);
			else match = regex.exec(output);
		}
		return {
			isMatch: Boolean(match),
			match,
			output
		};
	};
	picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
		return (glob instanceof RegExp ? glob : picomatch.makeRe(glob, options)).test(utils.basename(input, { windows: posix }));
	};
	picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);
	picomatch.parse = (pattern, options) => {
		if (Array.isArray(pattern)) return pattern.map((p) => picomatch.parse(p, options));
		return parse(pattern, {
			...options,
			fastpaths: false
		});
	};
	picomatch.scan = (input, options) => scan(input, options);
	picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
		if (returnOutput === true) return state.output;
		const opts = options || {};
		const prepend = opts.contains ? "" : "^";
		const append = opts.contains ? "" : "$";
		let source = `${prepend}(?:${state.output})${append}`;
		if (state && state.negated === true) source = `^(?!${source}).*$`;
		const regex = picomatch.toRegex(source, options);
		if (returnState === true) regex.state = state;
		return regex;
	};
	picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
		if (!input || typeof input !== "string") throw new TypeError("Expected a non-empty string");
		let parsed = {
			negated: false,
			fastpaths: true
		};
		if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) parsed.output = parse.fastpaths(input, options);
		if (!parsed.output) parsed = parse(input, options);
		return picomatch.compileRe(parsed, options, returnOutput, returnState);
	};
	picomatch.toRegex = (source, options) => {
		try {
			const opts = options || {};
			return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
		} catch (err) {
			if (options && options.debug === true) throw err;
			return /$^/;
		}
	};
	picomatch.constants = constants;
	module.exports = picomatch;
}));
// node_modules/.pnpm/picomatch@4.0.7/node_modules/picomatch/index.js
var require_picomatch = __commonJSMin(((exports, module) => {
	const pico = require_picomatch$1();
	const utils = require_utils();
	function picomatch(glob, options, returnState = false) {
		if (options && (options.windows === null || options.windows === void 0)) options = {
			...options,
			windows: utils.isWindows()
		};
		return pico(glob, options, returnState);
	}
	Object.assign(picomatch, pico);
	module.exports = picomatch;
}));
// packages/core/src/diagnostic.ts
function diagnosticOf(severity) {
	return (code, message, place = {}) => ({
		severity,
		code,
		message,
		...place
	});
}
const error$1 = diagnosticOf("error");
const warning$1 = diagnosticOf("warning");
const notice$1 = diagnosticOf("notice");
function isError(diagnostic) {
	return diagnostic.severity === "error";
}
function placeOf({ file, line, pr, issue, commit }) {
	if (file) return line ? `${file}:${line}` : file;
	const subject = pr ?? issue ? `#${pr ?? issue}` : commit?.slice(0, 7) ?? "";
	return line ? `${subject} description, line ${line}`.trim() : subject;
}
function describe(diagnostic) {
	const place = placeOf(diagnostic);
	return place ? `${place}: ${diagnostic.message}` : diagnostic.message;
}
var Failure = class extends Error {
	kind;
	diagnostics;
	constructor(kind, diagnostics) {
		super(diagnostics.map(describe).join("\n"));
		this.kind = kind;
		this.diagnostics = diagnostics;
	}
};
function setupFailure(code, message, place) {
	return new Failure("setup", [error$1(code, message, place)]);
}
function failOnErrors(kind, diagnostics) {
	const errors = diagnostics.filter(isError);
	if (errors.length > 0) throw new Failure(kind, errors);
}
// packages/core/src/limits.ts
const LIMITS = {
	fileBytes: 2e7,
	fragment: {
		characters: 25e4,
		entries: 500
	},
	markdown: {
		characters: 2e4,
		lines: 500,
		nesting: 20,
		containers: 1e3,
		brackets: 400,
		marks: 2e3
	},
	yaml: {
		characters: 2e6,
		nesting: 50,
		keys: 2e3,
		aliases: 100,
		expandedValues: 1e5
	},
	matchedTitle: 1e3,
	regexSeconds: 2
};
// packages/core/src/wording.ts
var import_fastest_levenshtein = __commonJSMin(((exports) => {
	exports.__esModule = true;
	exports.distance = exports.closest = void 0;
	var peq = new Uint32Array(65536);
	var myers_32 = function(a, b) {
		var n = a.length;
		var m = b.length;
		var lst = 1 << n - 1;
		var pv = -1;
		var mv = 0;
		var sc = n;
		var i = n;
		while (i--) peq[a.charCodeAt(i)] |= 1 << i;
		for (i = 0; i < m; i++) {
			var eq = peq[b.charCodeAt(i)];
			var xv = eq | mv;
			eq |= (eq & pv) + pv ^ pv;
			mv |= ~(eq | pv);
			pv &= eq;
			if (mv & lst) sc++;
			if (pv & lst) sc--;
			mv = mv << 1 | 1;
			pv = pv << 1 | ~(xv | mv);
			mv &= xv;
		}
		i = n;
		while (i--) peq[a.charCodeAt(i)] = 0;
		return sc;
	};
	var myers_x = function(b, a) {
		var n = a.length;
		var m = b.length;
		var mhc = [];
		var phc = [];
		var hsize = Math.ceil(n / 32);
		var vsize = Math.ceil(m / 32);
		for (var i = 0; i < hsize; i++) {
			phc[i] = -1;
			mhc[i] = 0;
		}
		var j = 0;
		for (; j < vsize - 1; j++) {
			var mv_1 = 0;
			var pv_1 = -1;
			var start_1 = j * 32;
			var vlen_1 = Math.min(32, m) + start_1;
			for (var k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] |= 1 << k;
			for (var i = 0; i < n; i++) {
				var eq = peq[a.charCodeAt(i)];
				var pb = phc[i / 32 | 0] >>> i & 1;
				var mb = mhc[i / 32 | 0] >>> i & 1;
				var xv = eq | mv_1;
				var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
				var ph = mv_1 | ~(xh | pv_1);
				var mh = pv_1 & xh;
				if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
				if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
				ph = ph << 1 | pb;
				mh = mh << 1 | mb;
				pv_1 = mh | ~(xv | ph);
				mv_1 = ph & xv;
			}
			for (var k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] = 0;
		}
		var mv = 0;
		var pv = -1;
		var start = j * 32;
		var vlen = Math.min(32, m - start) + start;
		for (var k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
		var score = m;
		for (var i = 0; i < n; i++) {
			var eq = peq[a.charCodeAt(i)];
			var pb = phc[i / 32 | 0] >>> i & 1;
			var mb = mhc[i / 32 | 0] >>> i & 1;
			var xv = eq | mv;
			var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
			var ph = mv | ~(xh | pv);
			var mh = pv & xh;
			score += ph >>> m - 1 & 1;
			score -= mh >>> m - 1 & 1;
			if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
			if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
			ph = ph << 1 | pb;
			mh = mh << 1 | mb;
			pv = mh | ~(xv | ph);
			mv = ph & xv;
		}
		for (var k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
		return score;
	};
	var distance = function(a, b) {
		if (a.length < b.length) {
			var tmp = b;
			b = a;
			a = tmp;
		}
		if (b.length === 0) return a.length;
		if (a.length <= 32) return myers_32(a, b);
		return myers_x(a, b);
	};
	exports.distance = distance;
	var closest = function(str, arr) {
		var min_distance = 1e400;
		var min_index = 0;
		for (var i = 0; i < arr.length; i++) {
			var dist = distance(str, arr[i]);
			if (dist < min_distance) {
				min_distance = dist;
				min_index = i;
			}
		}
		return arr[min_index];
	};
	exports.closest = closest;
}))();
function quote(text) {
	const line = text.replace(/\s+/g, " ");
	return `"${line.length > 80 ? `${line.slice(0, 77)}...` : line}"`;
}
function count(amount, singular, plural = `${singular}s`) {
	return `${String(amount).replace(/\B(?=(?:\d{3})+$)/g, ",")} ${amount === 1 ? singular : plural}`;
}
function nearest(found, accepted) {
	if (accepted.length === 0 || found.length > 100) return void 0;
	const word = found.toLowerCase();
	const best = (0, import_fastest_levenshtein.closest)(word, accepted);
	if ((0, import_fastest_levenshtein.distance)(word, best.toLowerCase()) <= Math.max(2, word.length / 3)) return best;
	return accepted.find((choice) => word.length > 2 && (choice.startsWith(word) || word.startsWith(choice)));
}
function suggest(found, accepted) {
	const guess = nearest(found, accepted);
	return `${guess ? `did you mean "${guess}"? Accepted` : "accepted"}: ${accepted.join(", ")}`;
}
function capitalise(text) {
	return text.replace(/^./u, (first) => first.toUpperCase());
}
// packages/core/src/backtracking.ts
const STEPS = 1e8;
const MOST_OPTIONALS = 20;
const ESCAPE_OR_CLASS = /\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]/gs;
const LOOP = /[*+]|\{\d+,\d*\}/g;
const REPEATED_GROUP = /\)[*+{]/;
const OPTIONAL = /(?<![(*+?}])\?|\|[^()]*\)/g;
function lengthForLoops(loops) {
	let orders = 1;
	for (let factor = 2; factor <= loops; factor++) orders *= factor;
	return loops > 12 ? 14 : (STEPS * orders) ** (1 / Math.max(loops, 1)) - loops / 2;
}
function lengthForRegex({ source, multiline }) {
	const shape = source.replace(ESCAPE_OR_CLASS, "x");
	if (REPEATED_GROUP.test(shape) || (shape.match(OPTIONAL)?.length ?? 0) > MOST_OPTIONALS) return 14;
	const isAnchored = shape.startsWith("^") && !multiline && !shape.includes("|");
	return lengthForLoops((shape.match(LOOP)?.length ?? 0) + (isAnchored ? 0 : 1));
}
let sandbox;
function withinTime(pattern, text, search) {
	sandbox ??= {
		script: new node_vm.Script("search()"),
		context: (0, node_vm.createContext)()
	};
	sandbox.context.search = search;
	try {
		return sandbox.script.runInContext(sandbox.context, { timeout: LIMITS.regexSeconds * 1e3 });
	} catch (cause) {
		if (cause.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw cause;
		throw setupFailure("slow-pattern", `${`the pattern ${pattern} of the config took more than ${count(LIMITS.regexSeconds, "second")} on ${quote(text)}`}; rewrite it so that no two repeats can match the same characters`);
	}
}
// packages/core/src/memoised.ts
function memoised(derive) {
	const known = new WeakMap();
	return (key) => {
		let value = known.get(key);
		if (value === void 0) {
			value = derive(key);
			known.set(key, value);
		}
		return value;
	};
}
// packages/core/src/pattern.ts
var import_picomatch = __toESM(require_picomatch(), 1);
const REGEX_LITERAL = /^\/(.+)\/([imsu]*)$/s;
const regexes = new Map();
const globs = new Map();
const trusted = new Set();
function trustPatternsIn(value) {
	if (typeof value === "string" && value.startsWith("/")) trusted.add(value);
	else if (typeof value === "object" && value !== null) Object.values(value).forEach(trustPatternsIn);
}
function compile(pattern) {
	let compiled = regexes.get(pattern);
	if (compiled === void 0) {
		const [, source, flags] = REGEX_LITERAL.exec(pattern) ?? [];
		const matcher = source === void 0 ? null : new RegExp(source, flags);
		compiled = matcher && {
			matcher,
			quickUpTo: lengthForRegex(matcher)
		};
		regexes.set(pattern, compiled);
	}
	return compiled;
}
function search$1(pattern, { matcher, quickUpTo }, text, use) {
	return text.length <= quickUpTo || trusted.has(pattern) ? use(matcher) : withinTime(pattern, text, () => use(matcher));
}
function isRegex(pattern) {
	return compile(pattern) !== null;
}
function match(pattern, value) {
	const compiled = compile(pattern);
	if (compiled) return search$1(pattern, compiled, value, (regex) => regex.exec(value));
	return pattern.toLowerCase() === value.toLowerCase() ? [value] : null;
}
function matchAll(pattern, value) {
	const compiled = compile(pattern);
	return compiled ? search$1(pattern, compiled, value, (regex) => [...value.matchAll(everywhere(regex))]) : [];
}
function replaceAll(pattern, value, replacement) {
	const compiled = compile(pattern);
	return compiled ? search$1(pattern, compiled, value, (regex) => value.replace(everywhere(regex), replacement)) : value;
}
function everywhere(regex) {
	return new RegExp(regex, `${regex.flags}g`);
}
const LONGEST_REMEMBERED = 40;
const answersOf = memoised((_patterns) => new Map());
function matchesAny(patterns, value) {
	if (patterns.length === 0) return false;
	const answers = value.length <= LONGEST_REMEMBERED ? answersOf(patterns) : void 0;
	let answer = answers?.get(value);
	if (answer === void 0) {
		answer = patterns.some((pattern) => match(pattern, value) !== null);
		answers?.set(value, answer);
	}
	return answer;
}
function firstMatching(patterns, values) {
	for (const value of values) if (matchesAny(patterns, value)) return value;
}
function plainOnly(patterns) {
	return patterns.filter((pattern) => !isRegex(pattern));
}
function matchesPath(patterns, path) {
	const deciding = patterns.findLast((pattern) => search$1(pattern, globOf(pattern), path, (matches) => matches(path)));
	return deciding !== void 0 && !deciding.startsWith("!");
}
function globOf(pattern) {
	let compiled = globs.get(pattern);
	if (!compiled) {
		const glob = pattern.replace(/^!/, "").replace(/^\.?\//, "").replace(/\/$/, "");
		compiled = {
			matcher: glob === "" || glob === "." ? () => true : (0, import_picomatch.default)([glob, `${glob}/**`], { dot: true }),
			quickUpTo: /[*+]\(|\)[*+]/.test(glob) ? 14 : lengthForLoops(glob.split(/\*+|\+/).length)
		};
		globs.set(pattern, compiled);
	}
	return compiled;
}
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/constants.js
var require_constants = __commonJSMin(((exports, module) => {
	module.exports = {
		MAX_LENGTH: 256,
		MAX_SAFE_COMPONENT_LENGTH: 16,
		MAX_SAFE_BUILD_LENGTH: 250,
		MAX_SAFE_INTEGER: Number.MAX_SAFE_INTEGER || 0x1fffffffffffff,
		WHITESPACE_CHARACTERS: [
			"	",
			"\n",
			"\v",
			"\f",
			"\r",
			" ",
			"\xA0",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			"\u2028",
			"\u2029",
			" ",
			" ",
			"　",
			"﻿"
		],
		RELEASE_TYPES: [
			"major",
			"premajor",
			"minor",
			"preminor",
			"patch",
			"prepatch",
			"prerelease"
		],
		SEMVER_SPEC_VERSION: "2.0.0",
		FLAG_INCLUDE_PRERELEASE: 1,
		FLAG_LOOSE: 2
	};
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/debug.js
var require_debug = __commonJSMin(((exports, module) => {
	module.exports = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {};
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/re.js
var require_re = __commonJSMin(((exports, module) => {
	const { MAX_SAFE_COMPONENT_LENGTH, MAX_SAFE_BUILD_LENGTH, MAX_LENGTH } = require_constants();
	const debug = require_debug();
	exports = module.exports = {};
	const re = exports.re = [];
	const safeRe = exports.safeRe = [];
	const src = exports.src = [];
	const safeSrc = exports.safeSrc = [];
	const t = exports.t = {};
	let R = 0;
	const LETTERDASHNUMBER = "[a-zA-Z0-9-]";
	const safeRegexReplacements = [
		["\\s", 1],
		["\\d", MAX_LENGTH],
		[LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH]
	];
	const makeSafeRegex = (value) => {
		for (const [token, max] of safeRegexReplacements) value = value.split(`${token}*`).join(`${token}{0,${max}}`).split(`${token}+`).join(`${token}{1,${max}}`);
		return value;
	};
	const createToken = (name, value, isGlobal) => {
		const safe = makeSafeRegex(value);
		const index = R++;
		debug(name, index, value);
		t[name] = index;
		src[index] = value;
		safeSrc[index] = safe;
		re[index] = new RegExp(value, isGlobal ? "g" : void 0);
		safeRe[index] = new RegExp(safe, isGlobal ? "g" : void 0);
	};
	createToken("NUMERICIDENTIFIER", "0|[1-9]\\d*");
	createToken("NUMERICIDENTIFIERLOOSE", "\\d+");
	createToken("NONNUMERICIDENTIFIER", `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`);
	createToken("MAINVERSION", `(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})`);
	createToken("MAINVERSIONLOOSE", `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})`);
	createToken("PRERELEASEIDENTIFIER", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIER]})`);
	createToken("PRERELEASEIDENTIFIERLOOSE", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIERLOOSE]})`);
	createToken("PRERELEASE", `(?:-(${src[t.PRERELEASEIDENTIFIER]}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`);
	createToken("PRERELEASELOOSE", `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`);
	createToken("BUILDIDENTIFIER", `${LETTERDASHNUMBER}+`);
	createToken("BUILD", `(?:\\+(${src[t.BUILDIDENTIFIER]}(?:\\.${src[t.BUILDIDENTIFIER]})*))`);
	createToken("FULLPLAIN", `v?${src[t.MAINVERSION]}${src[t.PRERELEASE]}?${src[t.BUILD]}?`);
	createToken("FULL", `^${src[t.FULLPLAIN]}$`);
	createToken("LOOSEPLAIN", `[v=\\s]*${src[t.MAINVERSIONLOOSE]}${src[t.PRERELEASELOOSE]}?${src[t.BUILD]}?`);
	createToken("LOOSE", `^${src[t.LOOSEPLAIN]}$`);
	createToken("GTLT", "((?:<|>)?=?)");
	createToken("XRANGEIDENTIFIERLOOSE", `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);
	createToken("XRANGEIDENTIFIER", `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`);
	createToken("XRANGEPLAIN", `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:${src[t.PRERELEASE]})?${src[t.BUILD]}?)?)?`);
	createToken("XRANGEPLAINLOOSE", `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:${src[t.PRERELEASELOOSE]})?${src[t.BUILD]}?)?)?`);
	createToken("XRANGE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`);
	createToken("XRANGELOOSE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("COERCEPLAIN", `(^|[^\\d])(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}})(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`);
	createToken("COERCE", `${src[t.COERCEPLAIN]}(?:$|[^\\d])`);
	createToken("COERCEFULL", src[t.COERCEPLAIN] + `(?:${src[t.PRERELEASE]})?(?:${src[t.BUILD]})?(?:$|[^\\d])`);
	createToken("COERCERTL", src[t.COERCE], true);
	createToken("COERCERTLFULL", src[t.COERCEFULL], true);
	createToken("LONETILDE", "(?:~>?)");
	createToken("TILDETRIM", `(\\s*)${src[t.LONETILDE]}\\s+`, true);
	exports.tildeTrimReplace = "$1~";
	createToken("TILDE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`);
	createToken("TILDELOOSE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("LONECARET", "(?:\\^)");
	createToken("CARETTRIM", `(\\s*)${src[t.LONECARET]}\\s+`, true);
	exports.caretTrimReplace = "$1^";
	createToken("CARET", `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`);
	createToken("CARETLOOSE", `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("COMPARATORLOOSE", `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`);
	createToken("COMPARATOR", `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`);
	createToken("COMPARATORTRIM", `(\\s*)${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true);
	exports.comparatorTrimReplace = "$1$2$3";
	createToken("HYPHENRANGE", `^\\s*(${src[t.XRANGEPLAIN]})\\s+-\\s+(${src[t.XRANGEPLAIN]})\\s*$`);
	createToken("HYPHENRANGELOOSE", `^\\s*(${src[t.XRANGEPLAINLOOSE]})\\s+-\\s+(${src[t.XRANGEPLAINLOOSE]})\\s*$`);
	createToken("STAR", "(<|>)?=?\\s*\\*");
	createToken("GTE0", "^\\s*>=\\s*0\\.0\\.0\\s*$");
	createToken("GTE0PRE", "^\\s*>=\\s*0\\.0\\.0-0\\s*$");
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/parse-options.js
var require_parse_options = __commonJSMin(((exports, module) => {
	const looseOption = Object.freeze({ loose: true });
	const emptyOpts = Object.freeze({});
	const parseOptions = (options) => {
		if (!options) return emptyOpts;
		if (typeof options !== "object") return looseOption;
		return options;
	};
	module.exports = parseOptions;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/identifiers.js
var require_identifiers = __commonJSMin(((exports, module) => {
	const numeric = /^[0-9]+$/;
	const compareIdentifiers = (a, b) => {
		if (typeof a === "number" && typeof b === "number") return a === b ? 0 : a < b ? -1 : 1;
		const anum = numeric.test(a);
		const bnum = numeric.test(b);
		if (anum && bnum) {
			a = +a;
			b = +b;
		}
		return a === b ? 0 : anum && !bnum ? -1 : bnum && !anum ? 1 : a < b ? -1 : 1;
	};
	const rcompareIdentifiers = (a, b) => compareIdentifiers(b, a);
	module.exports = {
		compareIdentifiers,
		rcompareIdentifiers
	};
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/classes/semver.js
var require_semver$1 = __commonJSMin(((exports, module) => {
	const debug = require_debug();
	const { MAX_LENGTH, MAX_SAFE_INTEGER } = require_constants();
	const { safeRe: re, t } = require_re();
	const parseOptions = require_parse_options();
	const { compareIdentifiers } = require_identifiers();
	const isPrereleaseIdentifier = (prerelease, identifier) => {
		const identifiers = identifier.split(".");
		if (identifiers.length > prerelease.length) return false;
		for (let i = 0; i < identifiers.length; i++) if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) return false;
		return true;
	};
	module.exports = class SemVer {
		constructor(version, options) {
			options = parseOptions(options);
			if (version instanceof SemVer) {
				if (version.loose === !!options.loose && version.includePrerelease === !!options.includePrerelease) return version;
				else version = version.version;
			} else if (typeof version !== "string") throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`);
			if (version.length > MAX_LENGTH) throw new TypeError(`version is longer than ${MAX_LENGTH} characters`);
			debug("SemVer", version, options);
			this.options = options;
			this.loose = !!options.loose;
			this.includePrerelease = !!options.includePrerelease;
			const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
			if (!m) throw new TypeError(`Invalid Version: ${version}`);
			this.raw = version;
			this.major = +m[1];
			this.minor = +m[2];
			this.patch = +m[3];
			if (this.major > MAX_SAFE_INTEGER || this.major < 0) throw new TypeError("Invalid major version");
			if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) throw new TypeError("Invalid minor version");
			if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) throw new TypeError("Invalid patch version");
			if (!m[4]) this.prerelease = [];
			else this.prerelease = m[4].split(".").map((id) => {
				if (/^[0-9]+$/.test(id)) {
					const num = +id;
					if (num >= 0 && num < MAX_SAFE_INTEGER) return num;
				}
				return id;
			});
			this.build = m[5] ? m[5].split(".") : [];
			this.format();
		}
		format() {
			this.version = `${this.major}.${this.minor}.${this.patch}`;
			if (this.prerelease.length) this.version += `-${this.prerelease.join(".")}`;
			return this.version;
		}
		toString() {
			return this.version;
		}
		compare(other) {
			debug("SemVer.compare", this.version, this.options, other);
			if (!(other instanceof SemVer)) {
				if (typeof other === "string" && other === this.version) return 0;
				other = new SemVer(other, this.options);
			}
			if (other.version === this.version) return 0;
			return this.compareMain(other) || this.comparePre(other);
		}
		compareMain(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			if (this.major < other.major) return -1;
			if (this.major > other.major) return 1;
			if (this.minor < other.minor) return -1;
			if (this.minor > other.minor) return 1;
			if (this.patch < other.patch) return -1;
			if (this.patch > other.patch) return 1;
			return 0;
		}
		comparePre(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			if (this.prerelease.length && !other.prerelease.length) return -1;
			else if (!this.prerelease.length && other.prerelease.length) return 1;
			else if (!this.prerelease.length && !other.prerelease.length) return 0;
			let i = 0;
			do {
				const a = this.prerelease[i];
				const b = other.prerelease[i];
				debug("prerelease compare", i, a, b);
				if (a === void 0 && b === void 0) return 0;
				else if (b === void 0) return 1;
				else if (a === void 0) return -1;
				else if (a === b) continue;
				else return compareIdentifiers(a, b);
			} while (++i);
		}
		compareBuild(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			let i = 0;
			do {
				const a = this.build[i];
				const b = other.build[i];
				debug("build compare", i, a, b);
				if (a === void 0 && b === void 0) return 0;
				else if (b === void 0) return 1;
				else if (a === void 0) return -1;
				else if (a === b) continue;
				else return compareIdentifiers(a, b);
			} while (++i);
		}
		inc(release, identifier, identifierBase) {
			if (release.startsWith("pre")) {
				if (!identifier && identifierBase === false) throw new Error("invalid increment argument: identifier is empty");
				if (identifier) {
					const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE]);
					if (!match || match[1] !== identifier) throw new Error(`invalid identifier: ${identifier}`);
				}
			}
			switch (release) {
				case "premajor":
					this.prerelease.length = 0;
					this.patch = 0;
					this.minor = 0;
					this.major++;
					this.inc("pre", identifier, identifierBase);
					break;
				case "preminor":
					this.prerelease.length = 0;
					this.patch = 0;
					this.minor++;
					this.inc("pre", identifier, identifierBase);
					break;
				case "prepatch":
					this.prerelease.length = 0;
					this.inc("patch", identifier, identifierBase);
					this.inc("pre", identifier, identifierBase);
					break;
				case "prerelease":
					if (this.prerelease.length === 0) this.inc("patch", identifier, identifierBase);
					this.inc("pre", identifier, identifierBase);
					break;
				case "release":
					if (this.prerelease.length === 0) throw new Error(`version ${this.raw} is not a prerelease`);
					this.prerelease.length = 0;
					break;
				case "major":
					if (this.minor !== 0 || this.patch !== 0 || this.prerelease.length === 0) this.major++;
					this.minor = 0;
					this.patch = 0;
					this.prerelease = [];
					break;
				case "minor":
					if (this.patch !== 0 || this.prerelease.length === 0) this.minor++;
					this.patch = 0;
					this.prerelease = [];
					break;
				case "patch":
					if (this.prerelease.length === 0) this.patch++;
					this.prerelease = [];
					break;
				case "pre": {
					const base = Number(identifierBase) ? 1 : 0;
					if (this.prerelease.length === 0) this.prerelease = [base];
					else {
						let i = this.prerelease.length;
						while (--i >= 0) if (typeof this.prerelease[i] === "number") {
							this.prerelease[i]++;
							i = -2;
						}
						if (i === -1) {
							if (identifier === this.prerelease.join(".") && identifierBase === false) throw new Error("invalid increment argument: identifier already exists");
							this.prerelease.push(base);
						}
					}
					if (identifier) {
						let prerelease = [identifier, base];
						if (identifierBase === false) prerelease = [identifier];
						if (isPrereleaseIdentifier(this.prerelease, identifier)) {
							const prereleaseBase = this.prerelease[identifier.split(".").length];
							if (isNaN(prereleaseBase)) this.prerelease = prerelease;
						} else this.prerelease = prerelease;
					}
					break;
				}
				default: throw new Error(`invalid increment argument: ${release}`);
			}
			this.raw = this.format();
			if (this.build.length) this.raw += `+${this.build.join(".")}`;
			return this;
		}
	};
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/parse.js
var require_parse = __commonJSMin(((exports, module) => {
	const SemVer = require_semver$1();
	const parse = (version, options, throwErrors = false) => {
		if (version instanceof SemVer) return version;
		try {
			return new SemVer(version, options);
		} catch (er) {
			if (!throwErrors) return null;
			throw er;
		}
	};
	module.exports = parse;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/valid.js
var require_valid$1 = __commonJSMin(((exports, module) => {
	const parse = require_parse();
	const valid = (version, options) => {
		const v = parse(version, options);
		return v ? v.version : null;
	};
	module.exports = valid;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/clean.js
var require_clean = __commonJSMin(((exports, module) => {
	const parse = require_parse();
	const clean = (version, options) => {
		const s = parse(version.trim().replace(/^[=v]+/, ""), options);
		return s ? s.version : null;
	};
	module.exports = clean;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/inc.js
var require_inc = __commonJSMin(((exports, module) => {
	const SemVer = require_semver$1();
	const inc = (version, release, options, identifier, identifierBase) => {
		if (typeof options === "string") {
			identifierBase = identifier;
			identifier = options;
			options = void 0;
		}
		try {
			return new SemVer(version instanceof SemVer ? version.version : version, options).inc(release, identifier, identifierBase).version;
		} catch (er) {
			return null;
		}
	};
	module.exports = inc;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/diff.js
var require_diff = __commonJSMin(((exports, module) => {
	const parse = require_parse();
	const diff = (version1, version2) => {
		const v1 = parse(version1, null, true);
		const v2 = parse(version2, null, true);
		const comparison = v1.compare(v2);
		if (comparison === 0) return null;
		const v1Higher = comparison > 0;
		const highVersion = v1Higher ? v1 : v2;
		const lowVersion = v1Higher ? v2 : v1;
		const highHasPre = !!highVersion.prerelease.length;
		if (!!lowVersion.prerelease.length && !highHasPre) {
			if (!lowVersion.patch && !lowVersion.minor) return "major";
			if (lowVersion.compareMain(highVersion) === 0) {
				if (lowVersion.minor && !lowVersion.patch) return "minor";
				return "patch";
			}
		}
		const prefix = highHasPre ? "pre" : "";
		if (v1.major !== v2.major) return prefix + "major";
		if (v1.minor !== v2.minor) return prefix + "minor";
		if (v1.patch !== v2.patch) return prefix + "patch";
		return "prerelease";
	};
	module.exports = diff;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/major.js
var require_major = __commonJSMin(((exports, module) => {
	const SemVer = require_semver$1();
	const major = (a, loose) => new SemVer(a, loose).major;
	module.exports = major;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/minor.js
var require_minor = __commonJSMin(((exports, module) => {
	const SemVer = require_semver$1();
	const minor = (a, loose) => new SemVer(a, loose).minor;
	module.exports = minor;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/patch.js
var require_patch = __commonJSMin(((exports, module) => {
	const SemVer = require_semver$1();
	const patch = (a, loose) => new SemVer(a, loose).patch;
	module.exports = patch;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/prerelease.js
var require_prerelease = __commonJSMin(((exports, module) => {
	const parse = require_parse();
	const prerelease = (version, options) => {
		const parsed = parse(version, options);
		return parsed && parsed.prerelease.length ? parsed.prerelease : null;
	};
	module.exports = prerelease;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/compare.js
var require_compare = __commonJSMin(((exports, module) => {
	const SemVer = require_semver$1();
	const compare = (a, b, loose) => new SemVer(a, loose).compare(new SemVer(b, loose));
	module.exports = compare;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/rcompare.js
var require_rcompare = __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const rcompare = (a, b, loose) => compare(b, a, loose);
	module.exports = rcompare;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/compare-loose.js
var require_compare_loose = __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const compareLoose = (a, b) => compare(a, b, true);
	module.exports = compareLoose;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/compare-build.js
var require_compare_build = __commonJSMin(((exports, module) => {
	const SemVer = require_semver$1();
	const compareBuild = (a, b, loose) => {
		const versionA = new SemVer(a, loose);
		const versionB = new SemVer(b, loose);
		return versionA.compare(versionB) || versionA.compareBuild(versionB);
	};
	module.exports = compareBuild;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/sort.js
var require_sort = __commonJSMin(((exports, module) => {
	const compareBuild = require_compare_build();
	const sort = (list, loose) => list.sort((a, b) => compareBuild(a, b, loose));
	module.exports = sort;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/rsort.js
var require_rsort = __commonJSMin(((exports, module) => {
	const compareBuild = require_compare_build();
	const rsort = (list, loose) => list.sort((a, b) => compareBuild(b, a, loose));
	module.exports = rsort;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/gt.js
var require_gt = __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const gt = (a, b, loose) => compare(a, b, loose) > 0;
	module.exports = gt;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/lt.js
var require_lt = __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const lt = (a, b, loose) => compare(a, b, loose) < 0;
	module.exports = lt;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/eq.js
var require_eq = __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const eq = (a, b, loose) => compare(a, b, loose) === 0;
	module.exports = eq;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/neq.js
var require_neq = __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const neq = (a, b, loose) => compare(a, b, loose) !== 0;
	module.exports = neq;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/gte.js
var require_gte = __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const gte = (a, b, loose) => compare(a, b, loose) >= 0;
	module.exports = gte;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/lte.js
var require_lte = __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const lte = (a, b, loose) => compare(a, b, loose) <= 0;
	module.exports = lte;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/cmp.js
var require_cmp = __commonJSMin(((exports, module) => {
	const eq = require_eq();
	const neq = require_neq();
	const gt = require_gt();
	const gte = require_gte();
	const lt = require_lt();
	const lte = require_lte();
	const cmp = (a, op, b, loose) => {
		switch (op) {
			case "===":
				if (typeof a === "object") a = a.version;
				if (typeof b === "object") b = b.version;
				return a === b;
			case "!==":
				if (typeof a === "object") a = a.version;
				if (typeof b === "object") b = b.version;
				return a !== b;
			case "":
			case "=":
			case "==": return eq(a, b, loose);
			case "!=": return neq(a, b, loose);
			case ">": return gt(a, b, loose);
			case ">=": return gte(a, b, loose);
			case "<": return lt(a, b, loose);
			case "<=": return lte(a, b, loose);
			default: throw new TypeError(`Invalid operator: ${op}`);
		}
	};
	module.exports = cmp;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/coerce.js
var require_coerce = __commonJSMin(((exports, module) => {
	const SemVer = require_semver$1();
	const parse = require_parse();
	const { safeRe: re, t } = require_re();
	const coerce = (version, options) => {
		if (version instanceof SemVer) return version;
		if (typeof version === "number") version = String(version);
		if (typeof version !== "string") return null;
		options = options || {};
		let match = null;
		if (!options.rtl) match = version.match(options.includePrerelease ? re[t.COERCEFULL] : re[t.COERCE]);
		else {
			const coerceRtlRegex = options.includePrerelease ? re[t.COERCERTLFULL] : re[t.COERCERTL];
			let next;
			while ((next = coerceRtlRegex.exec(version)) && (!match || match.index + match[0].length !== version.length)) {
				if (!match || next.index + next[0].length !== match.index + match[0].length) match = next;
				coerceRtlRegex.lastIndex = next.index + next[1].length + next[2].length;
			}
			coerceRtlRegex.lastIndex = -1;
		}
		if (match === null) return null;
		const major = match[2];
		const minor = match[3] || "0";
		const patch = match[4] || "0";
		const prerelease = options.includePrerelease && match[5] ? `-${match[5]}` : "";
		const build = options.includePrerelease && match[6] ? `+${match[6]}` : "";
		return parse(`${major}.${minor}.${patch}${prerelease}${build}`, options);
	};
	module.exports = coerce;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/truncate.js
var require_truncate = __commonJSMin(((exports, module) => {
	const parse = require_parse();
	const constants = require_constants();
	const SemVer = require_semver$1();
	const truncate = (version, truncation, options) => {
		if (!constants.RELEASE_TYPES.includes(truncation)) return null;
		const clonedVersion = cloneInputVersion(version, options);
		return clonedVersion && doTruncation(clonedVersion, truncation);
	};
	const cloneInputVersion = (version, options) => {
		const versionStringToParse = version instanceof SemVer ? version.version : version;
		return parse(versionStringToParse, options);
	};
	const doTruncation = (version, truncation) => {
		if (isPrerelease(truncation)) return version.version;
		version.prerelease = [];
		switch (truncation) {
			case "major":
				version.minor = 0;
				version.patch = 0;
				break;
			case "minor": version.patch = 0;
		}
		return version.format();
	};
	const isPrerelease = (type) => {
		return type.startsWith("pre");
	};
	module.exports = truncate;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/lrucache.js
var require_lrucache = __commonJSMin(((exports, module) => {
	var LRUCache = class {
		constructor() {
			this.max = 1e3;
			this.map = new Map();
		}
		get(key) {
			const value = this.map.get(key);
			if (value === void 0) return;
			else {
				this.map.delete(key);
				this.map.set(key, value);
				return value;
			}
		}
		delete(key) {
			return this.map.delete(key);
		}
		set(key, value) {
			if (!this.delete(key) && value !== void 0) {
				if (this.map.size >= this.max) {
					const firstKey = this.map.keys().next().value;
					this.delete(firstKey);
				}
				this.map.set(key, value);
			}
			return this;
		}
	};
	module.exports = LRUCache;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/trim-comparator-whitespace.js
var require_trim_comparator_whitespace = __commonJSMin(((exports, module) => {
	const { MAX_LENGTH, MAX_SAFE_BUILD_LENGTH, WHITESPACE_CHARACTERS } = require_constants();
	const whitespace = new Uint8Array(65536);
	for (const char of WHITESPACE_CHARACTERS) whitespace[char.charCodeAt(0)] = 1;
	const isWhitespace = (char) => char !== void 0 && whitespace[char.charCodeAt(0)] === 1;
	const isVersionPrefix = (char) => char === "v" || char === "=" || isWhitespace(char);
	const isDigit = (char) => char !== void 0 && char >= "0" && char <= "9";
	const isLetter = (char) => char !== void 0 && (char >= "a" && char <= "z" || char >= "A" && char <= "Z");
	const isIdentifierCharacter = (char) => isDigit(char) || isLetter(char) || char === "-";
	const isVersionStart = (char) => isDigit(char) || char === "x" || char === "X" || char === "*";
	const findDigitsEndIndex = (range, start, limit, digitRuns) => {
		if (!isDigit(range[start])) return start;
		if (start >= digitRuns.start && start < digitRuns.end) return Math.min(start + limit, digitRuns.end);
		if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) return Math.min(start + limit, digitRuns.previousEnd);
		let end = start + 1;
		while (isDigit(range[end])) end++;
		digitRuns.previousStart = digitRuns.start;
		digitRuns.previousEnd = digitRuns.end;
		digitRuns.start = start;
		digitRuns.end = end;
		return Math.min(start + limit, end);
	};
	const findVersionNumberEndIndex = (range, start, loose, digitRuns) => {
		if (!loose && range[start] === "0") return start + 1;
		return findDigitsEndIndex(range, start, loose ? MAX_LENGTH : MAX_LENGTH + 1, digitRuns);
	};
	const findPrereleaseIdentifierEndIndex = (range, start, loose, digitRuns) => {
		const digitsEnd = findDigitsEndIndex(range, start, MAX_LENGTH, digitRuns);
		if (isLetter(range[digitsEnd]) || range[digitsEnd] === "-") {
			let end = digitsEnd + 1;
			const limit = end + MAX_SAFE_BUILD_LENGTH;
			while (end < limit && isIdentifierCharacter(range[end])) end++;
			return end;
		}
		return findVersionNumberEndIndex(range, start, loose, digitRuns);
	};
	const findPrereleaseEndIndex = (range, start, loose, digitRuns) => {
		const hyphen = range[start] === "-";
		if (!loose && !hyphen) return start;
		const identifierStart = start + (hyphen ? 1 : 0);
		let end = findPrereleaseIdentifierEndIndex(range, identifierStart, loose, digitRuns);
		if (end === identifierStart) {
			if (!loose || !hyphen) return start;
			end = findPrereleaseIdentifierEndIndex(range, start, loose, digitRuns);
		}
		while (range[end] === ".") {
			const next = findPrereleaseIdentifierEndIndex(range, end + 1, loose, digitRuns);
			if (next === end + 1) break;
			end = next;
		}
		return end;
	};
	const findBuildIdentifierEndIndex = (range, start) => {
		let end = start;
		while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range[end])) end++;
		return end;
	};
	const findBuildEndIndex = (range, start) => {
		if (range[start] !== "+") return start;
		let end = findBuildIdentifierEndIndex(range, start + 1);
		if (end === start + 1) return start;
		while (range[end] === ".") {
			const next = findBuildIdentifierEndIndex(range, end + 1);
			if (next === end + 1) break;
			end = next;
		}
		return end;
	};
	const findLooseFullVersionEndIndex = (range, start, digitRuns) => {
		let end = start;
		for (let component = 0; component < 3; component++) {
			const next = findVersionNumberEndIndex(range, end, true, digitRuns);
			if (next === end) return start;
			end = next;
			if (component < 2) {
				if (range[end] !== ".") return start;
				end++;
			}
		}
		const prereleaseEnd = findPrereleaseEndIndex(range, end, true, digitRuns);
		return findBuildEndIndex(range, prereleaseEnd);
	};
	const findPartialVersionComponentEndIndex = (range, start, digitRuns) => {
		if (isDigit(range[start])) return findVersionNumberEndIndex(range, start, false, digitRuns);
		return isVersionStart(range[start]) ? start + 1 : start;
	};
	const findPartialVersionEndIndex = (range, start, digitRuns) => {
		let end = findPartialVersionComponentEndIndex(range, start, digitRuns);
		for (let component = 0; component < 2; component++) {
			if (range[end] !== ".") return end;
			const next = findPartialVersionComponentEndIndex(range, end + 1, digitRuns);
			if (next === end + 1) return end;
			end = next;
		}
		const prereleaseEnd = findPrereleaseEndIndex(range, end, false, digitRuns);
		return findBuildEndIndex(range, prereleaseEnd);
	};
	const findVersionEndIndex = (range, start, digitRuns) => {
		const fullVersionEnd = findLooseFullVersionEndIndex(range, start, digitRuns);
		return fullVersionEnd !== start ? fullVersionEnd : findPartialVersionEndIndex(range, start, digitRuns);
	};
	const findRemovableWhitespaceIndex = (range, matchStart) => {
		let position = matchStart;
		if (isWhitespace(range[position])) position++;
		if (range[position] === "<" || range[position] === ">") position++;
		if (range[position] === "=") position++;
		return isWhitespace(range[position]) ? position : -1;
	};
	const trimComparatorWhitespace = (range) => {
		let result = "";
		let copyFrom = 0;
		let cursor = 0;
		const digitRuns = {
			start: -1,
			end: -1,
			previousStart: -1,
			previousEnd: -1
		};
		while (cursor < range.length) {
			const matchStart = cursor;
			if (range[cursor] === "<" || range[cursor] === ">") cursor++;
			else if (!isVersionPrefix(range[cursor]) && !isVersionStart(range[cursor])) {
				cursor++;
				continue;
			}
			while (cursor < range.length && isVersionPrefix(range[cursor])) cursor++;
			if (!isVersionStart(range[cursor])) continue;
			const whitespacePosition = findRemovableWhitespaceIndex(range, matchStart);
			if (whitespacePosition !== -1) {
				result += range.slice(copyFrom, whitespacePosition);
				copyFrom = whitespacePosition + 1;
			}
			cursor = findVersionEndIndex(range, cursor, digitRuns);
		}
		return result + range.slice(copyFrom);
	};
	module.exports = trimComparatorWhitespace;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/classes/range.js
var require_range = __commonJSMin(((exports, module) => {
	const SPACE_CHARACTERS = /\s+/g;
	module.exports = class Range {
		constructor(range, options) {
			options = parseOptions(options);
			if (range instanceof Range) {
				if (range.loose === !!options.loose && range.includePrerelease === !!options.includePrerelease) return range;
				else return new Range(range.raw, options);
			}
			if (range instanceof Comparator) {
				this.raw = range.value;
				this.set = [[range]];
				this.formatted = void 0;
				return this;
			}
			this.options = options;
			this.loose = !!options.loose;
			this.includePrerelease = !!options.includePrerelease;
			this.raw = range.trim().replace(SPACE_CHARACTERS, " ");
			this.set = this.raw.split("||").map((r) => this.parseRange(r.trim())).filter((c) => c.length);
			if (!this.set.length) throw new TypeError(`Invalid SemVer Range: ${this.raw}`);
			if (this.set.length > 1) {
				const first = this.set[0];
				this.set = this.set.filter((c) => !isNullSet(c[0]));
				if (this.set.length === 0) this.set = [first];
				else if (this.set.length > 1) {
					for (const c of this.set) if (c.length === 1 && isAny(c[0])) {
						this.set = [c];
						break;
					}
				}
			}
			this.formatted = void 0;
		}
		get range() {
			if (this.formatted === void 0) {
				this.formatted = "";
				for (let i = 0; i < this.set.length; i++) {
					if (i > 0) this.formatted += "||";
					const comps = this.set[i];
					for (let k = 0; k < comps.length; k++) {
						if (k > 0) this.formatted += " ";
						this.formatted += comps[k].toString().trim();
					}
				}
			}
			return this.formatted;
		}
		format() {
			return this.range;
		}
		toString() {
			return this.range;
		}
		parseRange(range) {
			range = range.replace(BUILDSTRIPRE, "");
			const memoKey = ((this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) | (this.options.loose && FLAG_LOOSE)) + ":" + range;
			const cached = cache.get(memoKey);
			if (cached) return cached;
			const loose = this.options.loose;
			const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE];
			range = range.replace(hr, hyphenReplace(this.options.includePrerelease));
			debug("hyphen replace", range);
			range = trimComparatorWhitespace(range);
			debug("comparator trim", range);
			range = range.replace(re[t.TILDETRIM], tildeTrimReplace);
			debug("tilde trim", range);
			range = range.replace(re[t.CARETTRIM], caretTrimReplace);
			debug("caret trim", range);
			let rangeList = range.split(" ").map((comp) => parseComparator(comp, this.options)).join(" ").split(/\s+/).map((comp) => replaceGTE0(comp, this.options));
			if (loose) rangeList = rangeList.filter((comp) => {
				debug("loose invalid filter", comp, this.options);
				return !!comp.match(re[t.COMPARATORLOOSE]);
			});
			debug("range list", rangeList);
			const rangeMap = new Map();
			const comparators = rangeList.map((comp) => new Comparator(comp, this.options));
			for (const comp of comparators) {
				if (isNullSet(comp)) return [comp];
				rangeMap.set(comp.value, comp);
			}
			if (rangeMap.size > 1 && rangeMap.has("")) rangeMap.delete("");
			const result = [...rangeMap.values()];
			cache.set(memoKey, result);
			return result;
		}
		intersects(range, options) {
			if (!(range instanceof Range)) throw new TypeError("a Range is required");
			return this.set.some((thisComparators) => {
				return isSatisfiable(thisComparators, options) && range.set.some((rangeComparators) => {
					return isSatisfiable(rangeComparators, options) && thisComparators.every((thisComparator) => {
						return rangeComparators.every((rangeComparator) => {
							return thisComparator.intersects(rangeComparator, options);
						});
					});
				});
			});
		}
		test(version) {
			if (!version) return false;
			if (typeof version === "string") try {
				version = new SemVer(version, this.options);
			} catch (er) {
				return false;
			}
			for (let i = 0; i < this.set.length; i++) if (testSet(this.set[i], version, this.options)) return true;
			return false;
		}
	};
	const cache = new (require_lrucache())();
	const parseOptions = require_parse_options();
	const Comparator = require_comparator();
	const debug = require_debug();
	const SemVer = require_semver$1();
	const trimComparatorWhitespace = require_trim_comparator_whitespace();
	const { safeRe: re, src, t, tildeTrimReplace, caretTrimReplace } = require_re();
	const { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = require_constants();
	const BUILDSTRIPRE = new RegExp(src[t.BUILD], "g");
	const isNullSet = (c) => c.value === "<0.0.0-0";
	const isAny = (c) => c.value === "";
	const isSatisfiable = (comparators, options) => {
		let result = true;
		const remainingComparators = comparators.slice();
		let testComparator = remainingComparators.pop();
		while (result && remainingComparators.length) {
			result = remainingComparators.every((otherComparator) => {
				return testComparator.intersects(otherComparator, options);
			});
			testComparator = remainingComparators.pop();
		}
		return result;
	};
	const parseComparator = (comp, options) => {
		comp = comp.replace(re[t.BUILD], "");
		debug("comp", comp, options);
		comp = replaceCarets(comp, options);
		debug("caret", comp);
		comp = replaceTildes(comp, options);
		debug("tildes", comp);
		comp = replaceXRanges(comp, options);
		debug("xrange", comp);
		comp = replaceStars(comp, options);
		debug("stars", comp);
		return comp;
	};
	const isX = (id) => !id || id.toLowerCase() === "x" || id === "*";
	const invalidXRangeOrder = (M, m, p) => isX(M) && !isX(m) || isX(m) && p && !isX(p);
	const replaceTildes = (comp, options) => {
		return comp.trim().split(/\s+/).map((c) => replaceTilde(c, options)).join(" ");
	};
	const replaceTilde = (comp, options) => {
		const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE];
		const z = options.includePrerelease ? "-0" : "";
		return comp.replace(r, (_, M, m, p, pr) => {
			debug("tilde", comp, _, M, m, p, pr);
			let ret;
			if (isX(M)) ret = "";
			else if (isX(m)) ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
			else if (isX(p)) ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
			else if (pr) {
				debug("replaceTilde pr", pr);
				ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
			} else ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
			debug("tilde return", ret);
			return ret;
		});
	};
	const replaceCarets = (comp, options) => {
		return comp.trim().split(/\s+/).map((c) => replaceCaret(c, options)).join(" ");
	};
	const replaceCaret = (comp, options) => {
		debug("caret", comp, options);
		const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET];
		const z = options.includePrerelease ? "-0" : "";
		return comp.replace(r, (_, M, m, p, pr) => {
			debug("caret", comp, _, M, m, p, pr);
			let ret;
			if (isX(M)) ret = "";
			else if (isX(m)) ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
			else if (isX(p)) {
				if (M === "0") ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
				else ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`;
			} else if (pr) {
				debug("replaceCaret pr", pr);
				if (M === "0") {
					if (m === "0") ret = `>=${M}.${m}.${p}-${pr} <${M}.${m}.${+p + 1}-0`;
					else ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
				} else ret = `>=${M}.${m}.${p}-${pr} <${+M + 1}.0.0-0`;
			} else {
				debug("no pr");
				if (M === "0") {
					if (m === "0") ret = `>=${M}.${m}.${p} <${M}.${m}.${+p + 1}-0`;
					else ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
				} else ret = `>=${M}.${m}.${p} <${+M + 1}.0.0-0`;
			}
			debug("caret return", ret);
			return ret;
		});
	};
	const replaceXRanges = (comp, options) => {
		debug("replaceXRanges", comp, options);
		return comp.split(/\s+/).map((c) => replaceXRange(c, options)).join(" ");
	};
	const replaceXRange = (comp, options) => {
		comp = comp.trim();
		const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE];
		return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
			debug("xRange", comp, ret, gtlt, M, m, p, pr);
			if (invalidXRangeOrder(M, m, p)) return comp;
			const xM = isX(M);
			const xm = xM || isX(m);
			const xp = xm || isX(p);
			const anyX = xp;
			if (gtlt === "=" && anyX) gtlt = "";
			pr = options.includePrerelease ? "-0" : "";
			if (xM) {
				if (gtlt === ">" || gtlt === "<") ret = "<0.0.0-0";
				else ret = "*";
			} else if (gtlt && anyX) {
				if (xm) m = 0;
				p = 0;
				if (gtlt === ">") {
					gtlt = ">=";
					if (xm) {
						M = +M + 1;
						m = 0;
						p = 0;
					} else {
						m = +m + 1;
						p = 0;
					}
				} else if (gtlt === "<=") {
					gtlt = "<";
					if (xm) M = +M + 1;
					else m = +m + 1;
				}
				if (gtlt === "<") pr = "-0";
				ret = `${gtlt + M}.${m}.${p}${pr}`;
			} else if (xm) ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`;
			else if (xp) ret = `>=${M}.${m}.0${pr} <${M}.${+m + 1}.0-0`;
			debug("xRange return", ret);
			return ret;
		});
	};
	const replaceStars = (comp, options) => {
		debug("replaceStars", comp, options);
		return comp.trim().replace(re[t.STAR], "");
	};
	const replaceGTE0 = (comp, options) => {
		debug("replaceGTE0", comp, options);
		return comp.trim().replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], "");
	};
	const hyphenReplace = (incPr) => ($0, from, fM, fm, fp, fpr, fb, to, tM, tm, tp, tpr) => {
		if (isX(fM)) from = "";
		else if (isX(fm)) from = `>=${fM}.0.0${incPr ? "-0" : ""}`;
		else if (isX(fp)) from = `>=${fM}.${fm}.0${incPr ? "-0" : ""}`;
		else if (fpr) from = `>=${from}`;
		else from = `>=${from}${incPr ? "-0" : ""}`;
		if (isX(tM)) to = "";
		else if (isX(tm)) to = `<${+tM + 1}.0.0-0`;
		else if (isX(tp)) to = `<${tM}.${+tm + 1}.0-0`;
		else if (tpr) to = `<=${tM}.${tm}.${tp}-${tpr}`;
		else if (incPr) to = `<${tM}.${tm}.${+tp + 1}-0`;
		else to = `<=${to}`;
		return `${from} ${to}`.trim();
	};
	const testSet = (set, version, options) => {
		for (let i = 0; i < set.length; i++) if (!set[i].test(version)) return false;
		if (version.prerelease.length && !options.includePrerelease) {
			for (let i = 0; i < set.length; i++) {
				debug(set[i].semver);
				if (set[i].semver === Comparator.ANY) continue;
				if (set[i].semver.prerelease.length > 0) {
					const allowed = set[i].semver;
					if (allowed.major === version.major && allowed.minor === version.minor && allowed.patch === version.patch) return true;
				}
			}
			return false;
		}
		return true;
	};
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/classes/comparator.js
var require_comparator = __commonJSMin(((exports, module) => {
	const ANY = Symbol("SemVer ANY");
	module.exports = class Comparator {
		static get ANY() {
			return ANY;
		}
		constructor(comp, options) {
			options = parseOptions(options);
			if (comp instanceof Comparator) {
				if (comp.loose === !!options.loose) return comp;
				else comp = comp.value;
			}
			comp = comp.trim().split(/\s+/).join(" ");
			debug("comparator", comp, options);
			this.options = options;
			this.loose = !!options.loose;
			this.parse(comp);
			if (this.semver === ANY) this.value = "";
			else this.value = this.operator + this.semver.version;
			debug("comp", this);
		}
		parse(comp) {
			const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR];
			const m = comp.match(r);
			if (!m) throw new TypeError(`Invalid comparator: ${comp}`);
			this.operator = m[1] !== void 0 ? m[1] : "";
			if (this.operator === "=") this.operator = "";
			if (!m[2]) this.semver = ANY;
			else this.semver = new SemVer(m[2], this.options.loose);
		}
		toString() {
			return this.value;
		}
		test(version) {
			debug("Comparator.test", version, this.options.loose);
			if (this.semver === ANY || version === ANY) return true;
			if (typeof version === "string") try {
				version = new SemVer(version, this.options);
			} catch (er) {
				return false;
			}
			return cmp(version, this.operator, this.semver, this.options);
		}
		intersects(comp, options) {
			if (!(comp instanceof Comparator)) throw new TypeError("a Comparator is required");
			if (this.operator === "") {
				if (this.value === "") return true;
				return new Range(comp.value, options).test(this.value);
			} else if (comp.operator === "") {
				if (comp.value === "") return true;
				return new Range(this.value, options).test(comp.semver);
			}
			options = parseOptions(options);
			if (options.includePrerelease && (this.value === "<0.0.0-0" || comp.value === "<0.0.0-0")) return false;
			if (!options.includePrerelease && (this.value.startsWith("<0.0.0") || comp.value.startsWith("<0.0.0"))) return false;
			if (this.operator.startsWith(">") && comp.operator.startsWith(">")) return true;
			if (this.operator.startsWith("<") && comp.operator.startsWith("<")) return true;
			if (this.semver.version === comp.semver.version && this.operator.includes("=") && comp.operator.includes("=")) return true;
			if (cmp(this.semver, "<", comp.semver, options) && this.operator.startsWith(">") && comp.operator.startsWith("<")) return true;
			if (cmp(this.semver, ">", comp.semver, options) && this.operator.startsWith("<") && comp.operator.startsWith(">")) return true;
			return false;
		}
	};
	const parseOptions = require_parse_options();
	const { safeRe: re, t } = require_re();
	const cmp = require_cmp();
	const debug = require_debug();
	const SemVer = require_semver$1();
	const Range = require_range();
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/satisfies.js
var require_satisfies = __commonJSMin(((exports, module) => {
	const Range = require_range();
	const satisfies = (version, range, options) => {
		try {
			range = new Range(range, options);
		} catch (er) {
			return false;
		}
		return range.test(version);
	};
	module.exports = satisfies;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/ranges/to-comparators.js
var require_to_comparators = __commonJSMin(((exports, module) => {
	const Range = require_range();
	const toComparators = (range, options) => new Range(range, options).set.map((comp) => comp.map((c) => c.value).join(" ").trim().split(" "));
	module.exports = toComparators;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/ranges/max-satisfying.js
var require_max_satisfying = __commonJSMin(((exports, module) => {
	const SemVer = require_semver$1();
	const Range = require_range();
	const maxSatisfying = (versions, range, options) => {
		let max = null;
		let maxSV = null;
		let rangeObj = null;
		try {
			rangeObj = new Range(range, options);
		} catch (er) {
			return null;
		}
		versions.forEach((v) => {
			if (rangeObj.test(v)) {
				if (!max || maxSV.compare(v) === -1) {
					max = v;
					maxSV = new SemVer(max, options);
				}
			}
		});
		return max;
	};
	module.exports = maxSatisfying;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/ranges/min-satisfying.js
var require_min_satisfying = __commonJSMin(((exports, module) => {
	const SemVer = require_semver$1();
	const Range = require_range();
	const minSatisfying = (versions, range, options) => {
		let min = null;
		let minSV = null;
		let rangeObj = null;
		try {
			rangeObj = new Range(range, options);
		} catch (er) {
			return null;
		}
		versions.forEach((v) => {
			if (rangeObj.test(v)) {
				if (!min || minSV.compare(v) === 1) {
					min = v;
					minSV = new SemVer(min, options);
				}
			}
		});
		return min;
	};
	module.exports = minSatisfying;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/ranges/min-version.js
var require_min_version = __commonJSMin(((exports, module) => {
	const SemVer = require_semver$1();
	const Range = require_range();
	const gt = require_gt();
	const minVersion = (range, loose) => {
		range = new Range(range, loose);
		let minver = new SemVer("0.0.0");
		if (range.test(minver)) return minver;
		minver = new SemVer("0.0.0-0");
		if (range.test(minver)) return minver;
		minver = null;
		for (let i = 0; i < range.set.length; ++i) {
			const comparators = range.set[i];
			let setMin = null;
			comparators.forEach((comparator) => {
				const compver = new SemVer(comparator.semver.version);
				switch (comparator.operator) {
					case ">":
						if (compver.prerelease.length === 0) compver.patch++;
						else compver.prerelease.push(0);
						compver.raw = compver.format();
					case "":
					case ">=":
						if (!setMin || gt(compver, setMin)) setMin = compver;
						break;
					case "<":
					case "<=": break;
					default: throw new Error(`Unexpected operation: ${comparator.operator}`);
				}
			});
			if (setMin && (!minver || gt(minver, setMin))) minver = setMin;
		}
		if (minver && range.test(minver)) return minver;
		return null;
	};
	module.exports = minVersion;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/ranges/valid.js
var require_valid = __commonJSMin(((exports, module) => {
	const Range = require_range();
	const validRange = (range, options) => {
		try {
			return new Range(range, options).range || "*";
		} catch (er) {
			return null;
		}
	};
	module.exports = validRange;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/ranges/outside.js
var require_outside = __commonJSMin(((exports, module) => {
	const SemVer = require_semver$1();
	const Comparator = require_comparator();
	const { ANY } = Comparator;
	const Range = require_range();
	const satisfies = require_satisfies();
	const gt = require_gt();
	const lt = require_lt();
	const lte = require_lte();
	const gte = require_gte();
	const outside = (version, range, hilo, options) => {
		version = new SemVer(version, options);
		range = new Range(range, options);
		let gtfn, ltefn, ltfn, comp, ecomp;
		switch (hilo) {
			case ">":
				gtfn = gt;
				ltefn = lte;
				ltfn = lt;
				comp = ">";
				ecomp = ">=";
				break;
			case "<":
				gtfn = lt;
				ltefn = gte;
				ltfn = gt;
				comp = "<";
				ecomp = "<=";
				break;
			default: throw new TypeError("Must provide a hilo val of \"<\" or \">\"");
		}
		if (satisfies(version, range, options)) return false;
		for (let i = 0; i < range.set.length; ++i) {
			const comparators = range.set[i];
			let high = null;
			let low = null;
			comparators.forEach((comparator) => {
				if (comparator.semver === ANY) comparator = new Comparator(">=0.0.0");
				high = high || comparator;
				low = low || comparator;
				if (gtfn(comparator.semver, high.semver, options)) high = comparator;
				else if (ltfn(comparator.semver, low.semver, options)) low = comparator;
			});
			if (high.operator === comp || high.operator === ecomp) return false;
			if ((!low.operator || low.operator === comp) && ltefn(version, low.semver)) return false;
			else if (low.operator === ecomp && ltfn(version, low.semver)) return false;
		}
		return true;
	};
	module.exports = outside;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/ranges/gtr.js
var require_gtr = __commonJSMin(((exports, module) => {
	const outside = require_outside();
	const gtr = (version, range, options) => outside(version, range, ">", options);
	module.exports = gtr;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/ranges/ltr.js
var require_ltr = __commonJSMin(((exports, module) => {
	const outside = require_outside();
	const ltr = (version, range, options) => outside(version, range, "<", options);
	module.exports = ltr;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/ranges/intersects.js
var require_intersects = __commonJSMin(((exports, module) => {
	const Range = require_range();
	const intersects = (r1, r2, options) => {
		r1 = new Range(r1, options);
		r2 = new Range(r2, options);
		return r1.intersects(r2, options);
	};
	module.exports = intersects;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/ranges/simplify.js
var require_simplify = __commonJSMin(((exports, module) => {
	const satisfies = require_satisfies();
	const compare = require_compare();
	module.exports = (versions, range, options) => {
		const set = [];
		let first = null;
		let prev = null;
		const v = versions.sort((a, b) => compare(a, b, options));
		for (const version of v) if (satisfies(version, range, options)) {
			prev = version;
			if (!first) first = version;
		} else {
			if (prev) set.push([first, prev]);
			prev = null;
			first = null;
		}
		if (first) set.push([first, null]);
		const ranges = [];
		for (const [min, max] of set) if (min === max) ranges.push(min);
		else if (!max && min === v[0]) ranges.push("*");
		else if (!max) ranges.push(`>=${min}`);
		else if (min === v[0]) ranges.push(`<=${max}`);
		else ranges.push(`${min} - ${max}`);
		const simplified = ranges.join(" || ");
		const original = typeof range.raw === "string" ? range.raw : String(range);
		return simplified.length < original.length ? simplified : range;
	};
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/ranges/subset.js
var require_subset = __commonJSMin(((exports, module) => {
	const Range = require_range();
	const Comparator = require_comparator();
	const { ANY } = Comparator;
	const satisfies = require_satisfies();
	const compare = require_compare();
	const subset = (sub, dom, options = {}) => {
		if (sub === dom) return true;
		sub = new Range(sub, options);
		dom = new Range(dom, options);
		let sawNonNull = false;
		OUTER: for (const simpleSub of sub.set) {
			for (const simpleDom of dom.set) {
				const isSub = simpleSubset(simpleSub, simpleDom, options);
				sawNonNull = sawNonNull || isSub !== null;
				if (isSub) continue OUTER;
			}
			if (sawNonNull) return false;
		}
		return true;
	};
	const minimumVersionWithPreRelease = [new Comparator(">=0.0.0-0")];
	const minimumVersion = [new Comparator(">=0.0.0")];
	const simpleSubset = (sub, dom, options) => {
		if (sub === dom) return true;
		if (sub.length === 1 && sub[0].semver === ANY) {
			if (dom.length === 1 && dom[0].semver === ANY) return true;
			else if (options.includePrerelease) sub = minimumVersionWithPreRelease;
			else sub = minimumVersion;
		}
		if (dom.length === 1 && dom[0].semver === ANY) {
			if (options.includePrerelease) return true;
			else dom = minimumVersion;
		}
		const eqSet = new Set();
		let gt, lt;
		for (const c of sub) if (c.operator === ">" || c.operator === ">=") gt = higherGT(gt, c, options);
		else if (c.operator === "<" || c.operator === "<=") lt = lowerLT(lt, c, options);
		else eqSet.add(c.semver);
		if (eqSet.size > 1) return null;
		let gtltComp;
		if (gt && lt) {
			gtltComp = compare(gt.semver, lt.semver, options);
			if (gtltComp > 0) return null;
			else if (gtltComp === 0 && (gt.operator !== ">=" || lt.operator !== "<=")) return null;
		}
		for (const eq of eqSet) {
			if (gt && !satisfies(eq, String(gt), options)) return null;
			if (lt && !satisfies(eq, String(lt), options)) return null;
			for (const c of dom) if (!satisfies(eq, String(c), options)) return false;
			return true;
		}
		let higher, lower;
		let hasDomLT, hasDomGT;
		let needDomLTPre = lt && !options.includePrerelease && lt.semver.prerelease.length ? lt.semver : false;
		let needDomGTPre = gt && !options.includePrerelease && gt.semver.prerelease.length ? gt.semver : false;
		if (needDomLTPre && needDomLTPre.prerelease.length === 1 && lt.operator === "<" && needDomLTPre.prerelease[0] === 0) needDomLTPre = false;
		for (const c of dom) {
			hasDomGT = hasDomGT || c.operator === ">" || c.operator === ">=";
			hasDomLT = hasDomLT || c.operator === "<" || c.operator === "<=";
			if (gt) {
				if (needDomGTPre) {
					if (c.semver.prerelease && c.semver.prerelease.length && c.semver.major === needDomGTPre.major && c.semver.minor === needDomGTPre.minor && c.semver.patch === needDomGTPre.patch) needDomGTPre = false;
				}
				if (c.operator === ">" || c.operator === ">=") {
					higher = higherGT(gt, c, options);
					if (higher === c && higher !== gt) return false;
				} else if (gt.operator === ">=" && !c.test(gt.semver)) return false;
			}
			if (lt) {
				if (needDomLTPre) {
					if (c.semver.prerelease && c.semver.prerelease.length && c.semver.major === needDomLTPre.major && c.semver.minor === needDomLTPre.minor && c.semver.patch === needDomLTPre.patch) needDomLTPre = false;
				}
				if (c.operator === "<" || c.operator === "<=") {
					lower = lowerLT(lt, c, options);
					if (lower === c && lower !== lt) return false;
				} else if (lt.operator === "<=" && !c.test(lt.semver)) return false;
			}
			if (!c.operator && (lt || gt) && gtltComp !== 0) return false;
		}
		if (gt && hasDomLT && !lt && gtltComp !== 0) return false;
		if (lt && hasDomGT && !gt && gtltComp !== 0) return false;
		if (needDomGTPre || needDomLTPre) return false;
		return true;
	};
	const higherGT = (a, b, options) => {
		if (!a) return b;
		const comp = compare(a.semver, b.semver, options);
		return comp > 0 ? a : comp < 0 ? b : b.operator === ">" && a.operator === ">=" ? b : a;
	};
	const lowerLT = (a, b, options) => {
		if (!a) return b;
		const comp = compare(a.semver, b.semver, options);
		return comp < 0 ? a : comp > 0 ? b : b.operator === "<" && a.operator === "<=" ? b : a;
	};
	module.exports = subset;
}));
// packages/core/src/tags.ts
var import_semver = __toESM(__commonJSMin(((exports, module) => {
	const internalRe = require_re();
	const constants = require_constants();
	const SemVer = require_semver$1();
	const identifiers = require_identifiers();
	module.exports = {
		parse: require_parse(),
		valid: require_valid$1(),
		clean: require_clean(),
		inc: require_inc(),
		diff: require_diff(),
		major: require_major(),
		minor: require_minor(),
		patch: require_patch(),
		prerelease: require_prerelease(),
		compare: require_compare(),
		rcompare: require_rcompare(),
		compareLoose: require_compare_loose(),
		compareBuild: require_compare_build(),
		sort: require_sort(),
		rsort: require_rsort(),
		gt: require_gt(),
		lt: require_lt(),
		eq: require_eq(),
		neq: require_neq(),
		gte: require_gte(),
		lte: require_lte(),
		cmp: require_cmp(),
		coerce: require_coerce(),
		truncate: require_truncate(),
		Comparator: require_comparator(),
		Range: require_range(),
		satisfies: require_satisfies(),
		toComparators: require_to_comparators(),
		maxSatisfying: require_max_satisfying(),
		minSatisfying: require_min_satisfying(),
		minVersion: require_min_version(),
		validRange: require_valid(),
		outside: require_outside(),
		gtr: require_gtr(),
		ltr: require_ltr(),
		intersects: require_intersects(),
		simplifyRange: require_simplify(),
		subset: require_subset(),
		SemVer,
		re: internalRe.re,
		src: internalRe.src,
		tokens: internalRe.t,
		SEMVER_SPEC_VERSION: constants.SEMVER_SPEC_VERSION,
		RELEASE_TYPES: constants.RELEASE_TYPES,
		compareIdentifiers: identifiers.compareIdentifiers,
		rcompareIdentifiers: identifiers.rcompareIdentifiers
	};
}))(), 1);
function qualified(core, qualifier, qualifiers) {
	const [, word = "", number] = /^([a-z]*)([1-9]\d?)?$/i.exec(qualifier) ?? [null, "?"];
	const rank = qualifiers.indexOf(number ? `${word}#` : word);
	const release = qualifiers.includes("") ? qualifiers.indexOf("") : qualifiers.length;
	if (qualifier === "") return core;
	return rank < 0 ? null : `${core}${rank < release ? "-" : "+"}${rank}.${number ?? 0}`;
}
function parseVersion(written, { "short-tags": short, qualifiers }) {
	const [, series, patch, rest = ""] = /^(\d+\.\d+)(\.\d+)?(\S*)$/.exec(written) ?? [];
	const isShort = patch === void 0 || /^[^-+]/.test(rest);
	if (!series || isShort && (short === "refuse" || !/^(?:[-+]|\.?[a-z]+\d+$|$)/i.test(rest))) return null;
	const numbers = `${series}${patch ?? ".0"}`;
	const core = short === "refuse" ? numbers : numbers.replace(/\b0+(?=\d)/g, "");
	const version = qualifiers.length > 0 ? qualified(core, rest.replace(/^-(?=.)/, ""), qualifiers) : core + rest.replace(/^\.?(?=[a-z])/i, "-");
	return version && import_semver.default.valid(version) ? {
		written,
		version
	} : null;
}
function versionOfTag(name, format) {
	const prefix = format["optional-v"] ? format.tagPrefix.replace(/v$/, "") : format.tagPrefix;
	const rest = name.slice(prefix.length);
	return name.startsWith(prefix) ? parseVersion(format["optional-v"] ? rest.replace(/^v/, "") : rest, format) : null;
}
function isPrerelease(version) {
	return import_semver.default.prerelease(version) !== null;
}
function compareVersions(a, b) {
	const spaced = (version) => version.replace(/(-.*?[a-z])0*(\d+)$/i, "$1.$2");
	return import_semver.default.compareBuild(spaced(a), spaced(b));
}
function versionTags(tags, format) {
	return tags.flatMap((tag) => {
		const version = versionOfTag(tag.name, format);
		return version ? [{
			...tag,
			...version
		}] : [];
	}).sort((a, b) => compareVersions(b.version, a.version));
}
function withoutPrerelease(version) {
	return version.replace(/[-+].*/, "");
}
function seriesOf(version) {
	return `${import_semver.default.major(version)}.${import_semver.default.minor(version)}`;
}
function isPatchRelease(version) {
	return /^\d+\.\d+\.0*[1-9]/.test(version);
}
// packages/core/src/baseline.ts
function isNextStep(from, to, steps) {
	return steps.some((step) => import_semver.default.inc(from, step) === to);
}
function chooseBaseline({ tags, reachable, line, onDefaultBranch, prerelease }) {
	const named = /^(?:(?:releases?|stable|maint\w*|support)[/-])?v?(\d{1,9}\.\d{1,9})(?:\.[x0])?$/i.exec(line)?.[1];
	const opening = import_semver.default.valid(`${named}.0`) ?? void 0;
	const stables = tags.filter((tag) => !isPrerelease(tag.version));
	const precedes = (tag) => onDefaultBranch || opening !== void 0 && compareVersions(tag.version, opening) < 0;
	let previous = stables.find((tag) => reachable.has(tag.name)) ?? stables.findLast(precedes) ?? null;
	let stable = previous;
	for (const tag of stables.toReversed()) {
		const steps = precedes(tag) ? [
			"patch",
			"minor",
			"major"
		] : ["patch"];
		if (!stable || !isNextStep(stable.version, tag.version, steps)) continue;
		if (seriesOf(tag.version) !== seriesOf(stable.version)) previous = tag;
		stable = tag;
	}
	const isNewer = (tag) => !stable || compareVersions(tag.version, stable.version) > 0;
	const candidate = tags.find((tag) => isPrerelease(tag.version) && reachable.has(tag.name) && isNewer(tag)) ?? null;
	const isNew = !onDefaultBranch && (!stable || precedes(stable)) && !tags.some(({ version }) => version === opening);
	return {
		previous: prerelease && candidate ? candidate : previous,
		stable,
		candidate,
		opening: isNew ? opening : void 0
	};
}
// packages/core/src/fields.ts
function fieldAt(fields, path) {
	const step = (value, key) => typeof value === "object" && !Array.isArray(value) && Object.hasOwn(value, key) ? value[key] : void 0;
	return path.split(".").reduce(step, fields);
}
function spellField(value) {
	if (value === void 0) return [];
	return Array.isArray(value) ? value.map(String) : [typeof value === "object" ? "true" : String(value)];
}
// packages/core/src/condition.ts
function isOneOf(patterns, person) {
	if (patterns.length === 0) return false;
	const handle = handleOf(person).replace(/\[bot\]$/, "");
	return [
		handle,
		`@${handle}`,
		`${handle}[bot]`,
		`app/${handle}`
	].some((name) => matchesAny(patterns, name));
}
function withoutComments(body) {
	const [first = "", ...rest] = body.split("<!--");
	return first + rest.map((part) => part.includes("-->") ? part.slice(part.indexOf("-->") + 3) : "").join("");
}
function labelled(wanted, { labels }) {
	const label = firstMatching(wanted, labels);
	return label !== void 0 && `label ${quote(label)}`;
}
function allOf(items, find) {
	let reason = "";
	for (const item of items) {
		const found = find(item);
		if (!found) return false;
		reason += `${reason && " and "}${found}`;
	}
	return reason;
}
function spelt(conditions) {
	return conditions.flatMap((each) => Object.values(each).flat()).flatMap((value) => typeof value === "string" ? quote(value) : []).join(", ");
}
const TESTS = {
	labels: labelled,
	"all-labels": (wanted, facts) => allOf(wanted, (label) => labelled([label], facts)),
	types: (wanted, { type }) => type && matchesAny(wanted, type) && `type ${quote(type)}`,
	scopes: (wanted, { scope }) => scope && matchesAny(wanted, scope) && `scope ${quote(scope)}`,
	authors: (wanted, { author }) => author && isOneOf(wanted, author) && `author ${handleOf(author)}`,
	bot: (wanted, { author }) => (author?.bot ?? false) === wanted && (wanted ? "a bot as author" : "a person as author"),
	branch: (wanted, { branch }) => branch && matchesAny(wanted, branch) && `its branch ${quote(branch)}`,
	title: (wanted, { title }) => matchesAny(wanted, title) && "its title",
	description: (wanted, { body }) => matchesAny(wanted, withoutComments(body)) && "its description",
	text: (wanted, { text }) => text !== void 0 && matchesAny(wanted, text) && "its text",
	fields: (wanted, { fields }) => allOf(Object.entries(wanted), ([path, values]) => firstMatching(values, spellField(fieldAt(fields, path))) !== void 0 && `its ${path}`),
	kind: (wanted, { kind }) => wanted.includes(kind) && `being of the kind ${kind}`,
	state: (wanted, { state }) => wanted.includes(state) && `being ${state}`,
	linked: (wanted, { linked = false }) => linked === wanted && (wanted ? "being linked" : "being linked to nothing"),
	sorted: (wanted, { sorted }) => sorted === wanted && (wanted ? "matching a section" : "matching no section"),
	"has-note": (wanted, { hasNote }) => hasNote === wanted && (wanted ? "having a note" : "having no note"),
	paths: (wanted, { paths }) => {
		const path = paths.find((candidate) => matchesPath(wanted, candidate));
		return path && `a change to ${path}`;
	},
	"only-paths": (wanted, { paths }) => paths.length > 0 && paths.every((path) => matchesPath(wanted, path)) && `changes only to ${wanted.join(", ")}`,
	not: (excluded, facts) => !whyAnyHolds(excluded, facts) && `having none of ${spelt(excluded)}`
};
const testsOf = memoised((condition) => Object.entries(TESTS).flatMap(([key, test]) => {
	const wanted = condition[key];
	const asksNothing = (key === "all-labels" || key === "fields") && Object.keys(wanted ?? {}).length === 0;
	return wanted === void 0 || asksNothing ? [] : [(facts) => test(wanted, facts)];
}));
function whyAnyHolds(conditions, facts) {
	for (const condition of conditions) {
		const reason = allOf(testsOf(condition), (test) => test(facts));
		if (reason) return reason;
	}
}
function holdsOrUnset(conditions, facts) {
	return conditions === void 0 || whyAnyHolds(conditions, facts) !== void 0;
}
// packages/core/src/release.ts
const BUMPS$2 = [
	"none",
	"patch",
	"minor",
	"major"
];
function highestBump(bumps) {
	return BUMPS$2.findLast((bump) => bumps.includes(bump)) ?? "none";
}
const MAIN_PAGE = "notes";
const DEFAULT_CONFIG = {
	lang: void 0,
	message: void 0,
	abortEarly: void 0,
	abortPipeEarly: void 0
};
function getGlobalConfig(config$1) {
	if (!config$1 && true) return DEFAULT_CONFIG;
	return {
		lang: config$1?.lang ?? void 0,
		message: config$1?.message,
		abortEarly: config$1?.abortEarly ?? void 0,
		abortPipeEarly: config$1?.abortPipeEarly ?? void 0
	};
}
function _stringify(input) {
	const type = typeof input;
	if (type === "string") return `"${input}"`;
	if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
	if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
	return type;
}
function _addIssue(context, label, dataset, config$1, other) {
	const input = other && "input" in other ? other.input : dataset.value;
	const expected = other?.expected ?? context.expects ?? null;
	const received = other?.received ?? _stringify(input);
	const issue = {
		kind: context.kind,
		type: context.type,
		input,
		expected,
		received,
		message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
		requirement: context.requirement,
		path: other?.path,
		issues: other?.issues,
		lang: config$1.lang,
		abortEarly: config$1.abortEarly,
		abortPipeEarly: config$1.abortPipeEarly
	};
	const isSchema = context.kind === "schema";
	const message$1 = other?.message ?? context.message ?? (context.reference, issue.lang, void 0) ?? (isSchema ? (issue.lang, void 0) : null) ?? config$1.message ?? (issue.lang, void 0);
	if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
	if (isSchema) dataset.typed = false;
	if (dataset.issues) dataset.issues.push(issue);
	else dataset.issues = [issue];
}
function _isSameValueZero(value1, value2) {
	return value1 === value2 || Number.isNaN(value1) && Number.isNaN(value2);
}
function _isValidObjectKey(object$1, key) {
	return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}
function _joinExpects(values$1, separator) {
	const list = [...new Set(values$1)];
	if (list.length > 1) return `(${list.join(` ${separator} `)})`;
	return list[0] ?? "never";
}
function _standardSchema(schema) {
	schema["~standard"] = {
		version: 1,
		vendor: "valibot",
		validate: (value$1) => schema["~run"]({ value: value$1 }, getGlobalConfig())
	};
	return schema;
}
function getDotPath(issue) {
	if (issue.path) {
		let key = "";
		let separator = "";
		for (const item of issue.path) if (typeof item.key === "string" || typeof item.key === "number") {
			key += `${separator}${item.key}`;
			separator = ".";
		} else return null;
		return key;
	}
	return null;
}
var ValiError = class extends Error {
	constructor(issues) {
		super(issues[0].message);
		this.name = "ValiError";
		this.issues = issues;
	}
};
function check$2(requirement, message$1) {
	return {
		kind: "validation",
		type: "check",
		reference: check$2,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}
function description$1(description_) {
	return {
		kind: "metadata",
		type: "description",
		reference: description$1,
		description: description_
	};
}
function integer$1(message$1) {
	return {
		kind: "validation",
		type: "integer",
		reference: integer$1,
		async: false,
		expects: null,
		requirement: Number.isInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "integer", dataset, config$1);
			return dataset;
		}
	};
}
function nonEmpty(message$1) {
	return {
		kind: "validation",
		type: "non_empty",
		reference: nonEmpty,
		async: false,
		expects: "!0",
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length === 0) _addIssue(this, "length", dataset, config$1, { received: "0" });
			return dataset;
		}
	};
}
function rawCheck(action) {
	return {
		kind: "validation",
		type: "raw_check",
		reference: rawCheck,
		async: false,
		expects: null,
		"~run"(dataset, config$1) {
			action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info)
			});
			return dataset;
		}
	};
}
function regex$2(requirement, message$1) {
	return {
		kind: "validation",
		type: "regex",
		reference: regex$2,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
			return dataset;
		}
	};
}
function title(title_) {
	return {
		kind: "metadata",
		type: "title",
		reference: title,
		title: title_
	};
}
function transform(operation) {
	return {
		kind: "transformation",
		type: "transform",
		reference: transform,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = this.operation(dataset.value);
			return dataset;
		}
	};
}
function getFallback(schema, dataset, config$1) {
	return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}
function getDefault(schema, dataset, config$1) {
	return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}
function array(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: array,
		expects: "Array",
		async: false,
		item,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function boolean(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "boolean",
		reference: boolean,
		expects: "boolean",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "boolean") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function custom(check$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "custom",
		reference: custom,
		expects: "unknown",
		async: false,
		check: check$1,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.check(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function lazy(getter) {
	return _standardSchema({
		kind: "schema",
		type: "lazy",
		reference: lazy,
		expects: "unknown",
		async: false,
		getter,
		"~run"(dataset, config$1) {
			return this.getter(dataset.value)["~run"](dataset, config$1);
		}
	});
}
function literal$1(literal_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "literal",
		reference: literal$1,
		expects: _stringify(literal_),
		async: false,
		literal: literal_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (_isSameValueZero(dataset.value, this.literal)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function never(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "never",
		reference: never,
		expects: "never",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			_addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function nullable(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullable",
		reference: nullable,
		expects: `(${wrapped.expects} | null)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === null) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function nullish(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullish,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function number(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "number",
		reference: number,
		expects: "number",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function object(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object",
		reference: object,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function objectWithRest(entries$1, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object_with_rest",
		reference: objectWithRest,
		expects: "Object",
		async: false,
		entries: entries$1,
		rest,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (_isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) {
						const valueDataset = this.rest["~run"]({ value: input[key] }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: input[key]
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function optional$1(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optional$1,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function picklist(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "picklist",
		reference: picklist,
		expects: _joinExpects(options.map(_stringify), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function record(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: record,
		expects: "Object",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const entryKey in input) if (_isValidObjectKey(input, entryKey)) {
					const entryValue = input[entryKey];
					const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function string$2(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "string",
		reference: string$2,
		expects: "string",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "string") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function tuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple",
		reference: tuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function _subIssues(datasets) {
	let issues;
	if (datasets) for (const dataset of datasets) if (issues) for (const issue of dataset.issues) issues.push(issue);
	else issues = dataset.issues;
	return issues;
}
function union$1(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: union$1,
		expects: _joinExpects(options.map((option) => option.expects), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}
function unknown() {
	return _standardSchema({
		kind: "schema",
		type: "unknown",
		reference: unknown,
		expects: "unknown",
		async: false,
		"~run"(dataset) {
			dataset.typed = true;
			return dataset;
		}
	});
}
function parse$2(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, getGlobalConfig(config$1));
	if (dataset.issues) throw new ValiError(dataset.issues);
	return dataset.value;
}
function pipe(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		"~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}
function safeParse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}
// packages/core/src/config/fields.ts
const text$2 = string$2("text");
const word = pipe(text$2, nonEmpty("text that is not empty"));
const flag = boolean("true or false");
const integer = pipe(number("a whole number"), integer$1("a whole number"));
function oneOf(choices) {
	return picklist(choices, `one of ${choices.join(", ")}`);
}
const pattern = pipe(word, title("pattern"), rawCheck(({ dataset, addIssue }) => {
	try {
		if (dataset.typed) isRegex(dataset.value);
	} catch (cause) {
		addIssue({ message: `a valid regular expression (${String(cause).split(": ").at(-1)})` });
	}
}));
const regex = pipe(pattern, title("regular expression"), regex$2(/^\/.+\/[imsu]*$/s, "a regular expression between slashes, such as /^fix/i"));
const patterns = listOf$1(pattern);
function named(value) {
	return record(string$2(), value, "a mapping of names to values");
}
function isInsideRepository(path) {
	const escapes = (part) => part === ".." || part.toLowerCase() === ".git";
	return !/^([/\\~]|[a-z]:)|\0/i.test(path) && !path.split(/[/\\]/).some(escapes);
}
const repositoryPath = pipe(word, title("path"), check$2(isInsideRepository, "a path inside the repository, without \"..\""), transform((path) => path.split(/[/\\]/).filter((part) => part !== "" && part !== ".").join("/")), nonEmpty("a path below the root of the repository"));
function listOf$1(item) {
	const many = array(item);
	const single = pipe(item, transform((value) => [value]));
	return lazy((value) => {
		if (value === void 0) return union$1([many, item]);
		return Array.isArray(value) ? many : single;
	});
}
function mapping(entries) {
	const known = objectWithRest(entries, never(Object.keys(entries).join(" ")), "a mapping of keys to values");
	const refused = custom(() => false, "a mapping of keys to values");
	return lazy((value) => Array.isArray(value) ? refused : known);
}
function setting(field, fallback, description) {
	return nullish(pipe(field, description$1(description)), fallback);
}
function optional(field, description) {
	return nullish(pipe(field, description$1(description)), () => void 0);
}
function required(field, description) {
	return pipe(field, description$1(description));
}
function spellPath(path) {
	return path.map((key, index) => typeof key === "number" ? `[${key}]` : `${index ? "." : ""}${key}`).join("");
}
function faultOf(issue) {
	const path = (issue.path ?? []).map((step) => step.key);
	const name = spellPath(path);
	if (issue.type === "never") return {
		path,
		message: `unknown key "${name}"; ${suggest(String(path.at(-1)), issue.message.split(" "))}`
	};
	if (issue.input === void 0) return {
		path,
		message: `"${name}" is missing`
	};
	const found = Array.isArray(issue.input) ? "a list" : describeValue(issue.input);
	return {
		path,
		message: `${name ? `"${name}"` : "the file"} must be ${issue.message}, but is ${found}`
	};
}
function describeValue(value) {
	if (value === null) return "empty";
	return typeof value === "object" ? "a mapping" : JSON.stringify(value).slice(0, 80);
}
function validate(field, value) {
	const result = safeParse(field, value);
	return result.success ? {
		value: result.output,
		faults: []
	} : { faults: result.issues.map(faultOf) };
}
const conditions = listOf$1(pipe(mapping({
	labels: optional(listOf$1(pattern), "It has one of these labels."),
	"all-labels": optional(listOf$1(pattern), "It has each of these labels."),
	types: optional(listOf$1(pattern), "Its type, such as `feat`, is one of these."),
	scopes: optional(listOf$1(pattern), "Its scope, such as `cli` in `feat(cli):`, is one of these."),
	authors: optional(listOf$1(pattern), "Its author is one of these. `name` and `name[bot]` are the same account."),
	bot: optional(flag, "Its author is, or is not, a bot."),
	branch: optional(listOf$1(pattern), "Its branch matches one of these. A fork's branch never does."),
	title: optional(listOf$1(pattern), "Its title matches one of these."),
	description: optional(listOf$1(pattern), "Its description, without HTML comments, matches one of these."),
	text: optional(listOf$1(pattern), "The text of the note, as written, matches one of these."),
	fields: optional(named(listOf$1(pattern)), "Each of these keys of its fragment matches. A mapping reads as 'true'."),
	kind: optional(listOf$1(oneOf([
		"pull-request",
		"commit",
		"issue",
		"parent"
	])), "What it is. A `parent` is an issue with sub-issues."),
	state: optional(listOf$1(oneOf([
		"open",
		"closed",
		"merged"
	])), "Its state. Every change of the range is `merged`."),
	linked: optional(flag, "It is an issue with a pull request, or a pull request that names an issue."),
	sorted: optional(flag, "For attention sections: one of the ordinary sections matches it."),
	"has-note": optional(flag, "It has a note, or a title that may stand in for one."),
	paths: optional(listOf$1(word), "It changes a file that matches one of these globs."),
	"only-paths": optional(listOf$1(word), "Every file that it changes matches one of these globs."),
	not: optional(lazy(() => conditions), "None of these conditions holds.")
}), check$2((keys) => Object.values(keys).some((value) => value !== void 0), "a condition with at least one key")));
// packages/core/src/config/sections.ts
const SORT_KEYS = [
	"change",
	"number",
	"merged",
	"text",
	"scope",
	"origin",
	"file",
	"tickets"
];
const sortKeys = listOf$1(pipe(text$2, regex$2(new RegExp(`^-?(?:${SORT_KEYS.join("|")}|fields\\.[\\w.]+)$`), `one of ${SORT_KEYS.join(", ")} or fields.<key>, with an optional -`)));
const sectionRule = mapping({
	title: required(word, "The heading, in Markdown."),
	types: setting(listOf$1(word), [], "Takes entries of these types, from a `feat:` prefix or a fragment."),
	labels: setting(patterns, [], "Takes entries with one of these labels."),
	when: setting(conditions, [], "Takes entries for which one of these conditions holds."),
	except: setting(conditions, [], "Takes no entry for which one of these holds."),
	breaking: setting(flag, false, "Takes breaking changes; its own types and labels mark a change as breaking."),
	fallback: setting(flag, false, "Takes the entries that no other section takes."),
	hidden: setting(flag, false, "Its entries are valid but not printed."),
	exclusive: setting(flag, false, "What it takes goes into no other section, even with `match: all`."),
	additional: setting(flag, false, "Takes its entries in addition to their own section, as highlights do."),
	page: optional(word, "It is printed on this one of `changelog.pages`, and not in the notes."),
	entry: optional(word, "The name of a partial that prints its entries."),
	sort: optional(sortKeys, "Its own order."),
	priority: setting(integer, 0, "Where several sections match, the highest wins, then the earliest."),
	bump: optional(oneOf(BUMPS$2), "How far its entries raise the version. Unset, other matching sections decide."),
	"split-by": optional(pattern, "One section for each value of `scope`, or of the first group of this label pattern. The value is `{value}` in the title."),
	"divide-by": setting(oneOf([
		"subsections",
		"sections",
		"nothing"
	]), "subsections", "Its second level where it has no `sections`: the shared `subsections`, the other sections, or none."),
	"needs-subsection": setting(flag, false, "Takes only entries that match one of its sub-sections, the fallback aside."),
	"needs-siblings": setting(flag, false, "As the only sub-section with entries, it is printed without its heading."),
	vars: setting(named(text$2), {}, "Values for the template, such as an introduction."),
	sections: setting(lazy(() => sectionRules), [], "A further level, chosen in the same way. Entries that match none stay directly under the heading.")
});
const sectionRules = listOf$1(sectionRule);
const supersections = mapping({
	sections: setting(listOf$1(mapping({
		title: required(word, "The heading."),
		labels: required(patterns, "Takes entries with one of these.")
	})), [], "Each repeats the sections, with the entries that have one of its labels."),
	rest: setting(word, "Uncategorized", "The heading over the entries that none of them takes.")
});
const attention$1 = mapping({
	sections: setting(named(sectionRule), {}, "By a name of your choice, so that one can be overridden alone."),
	first: setting(listOf$1(word), [], "The names of those to print before the others."),
	match: setting(oneOf(["first", "all"]), "first", "With `all`, they also take entries that are listed elsewhere."),
	except: setting(conditions, [], "Keeps entries out of all of them."),
	print: setting(flag, true, "With `false`, their entries are only reported.")
});
function allRules(rules) {
	return rules.flatMap((rule) => [rule, ...allRules(rule.sections)]);
}
// packages/core/src/rules.ts
const LAST_RESORT = "Other changes";
function levelBelow(rule, { sections, subsections }) {
	if (rule.sections.length > 0 || rule["divide-by"] === "nothing") return rule.sections;
	if (rule["divide-by"] === "subsections") return structuredClone(subsections);
	return [...sections.filter((other) => other !== rule && !other.fallback).map((other) => ({
		...other,
		sections: []
	})), ...structuredClone(subsections.filter(({ fallback }) => fallback))];
}
function buildTree(config) {
	const withLevelBelow = (rule) => ({
		...rule,
		sections: levelBelow(rule, config)
	});
	const sections = config.sections.map(withLevelBelow);
	const { first, sections: named } = config.attention;
	const names = new Set([...first, ...Object.keys(named)]);
	const lastResort = validate(sectionRule, { title: LAST_RESORT }).value;
	const everyLevel = allRules([...config.sections, ...config.subsections]);
	return {
		sections,
		competing: sections.filter((rule) => !rule.additional),
		additional: sections.filter((rule) => rule.additional),
		bumping: everyLevel.filter((rule) => rule.bump !== void 0),
		breaking: everyLevel.filter((rule) => rule.breaking),
		lastResort: sections.find(({ title }) => title === LAST_RESORT) ?? withLevelBelow(lastResort),
		attention: [...names].flatMap((name) => named[name] ?? [])
	};
}
const ruleTreeOf = memoised(buildTree);
// packages/core/src/categorise.ts
function byType(type, whose) {
	return (rule) => type && matchesAny(rule.types, type) ? `${whose} type ${quote(type)}` : void 0;
}
function byLabels(labels, whose) {
	return (rule) => {
		const label = firstMatching(rule.labels, labels);
		return label === void 0 ? void 0 : `${whose} label ${quote(label)}`;
	};
}
function factsOf$1({ own, change }) {
	if (own.type === void 0 && own.labels.length === 0) return change;
	return {
		...change,
		type: own.type ?? change.type,
		labels: [...own.labels, ...change.labels]
	};
}
function ranksOf(evidence) {
	const { own, change, breaking } = evidence;
	const facts = factsOf$1(evidence);
	const [ownType, ownLabels, labels] = [
		byType(own.type, "its own"),
		byLabels(own.labels, "its own"),
		byLabels(change.labels, "the")
	];
	const ranks = [
		(rule) => ownType(rule) ?? ownLabels(rule),
		(rule) => labels(rule) ?? whyAnyHolds(rule.when, facts),
		byType(change.type, "the title's")
	];
	if (!breaking) return ranks;
	return [(rule) => ranks.map((rank) => rank(rule)).find(Boolean) ?? (rule.breaking ? "being a breaking change" : void 0)];
}
function matching(rules, test) {
	const matches = [];
	for (const rule of rules) {
		const reason = test(rule);
		if (reason) matches.push({
			rule,
			reason
		});
	}
	return matches;
}
function bestMatches(rules, evidence) {
	for (const rank of ranksOf(evidence)) {
		const matches = matching(rules, rank);
		if (matches.length > 0) return matches;
	}
	return [];
}
function choose(rules, evidence, mode) {
	const open = rules.filter((rule) => !(rule.except.length > 0 && whyAnyHolds(rule.except, factsOf$1(evidence))) && !(rule["needs-subsection"] && bestMatches(rule.sections, evidence).length === 0));
	const weight = ({ rule }) => rule.priority * 2 + Number(rule.breaking && evidence.breaking);
	const found = bestMatches(open, evidence).sort((a, b) => weight(b) - weight(a));
	if (found.length === 0) return matching(open, (rule) => rule.fallback ? "matching no other" : void 0).slice(0, 1);
	const exclusive = found.find(({ rule }) => rule.exclusive);
	return mode === "first" ? found.slice(0, 1) : exclusive ? [exclusive] : found;
}
function titleOf({ title, "split-by": splitBy }, { labels, scope }) {
	if (splitBy === void 0) return title;
	const named = () => labels.map((label) => match(splitBy, label)?.[1]).find(Boolean);
	const value = (splitBy === "scope" ? scope ?? "" : capitalise(named() ?? "")).replace(/\s+/g, " ").replace(/[\\`*[@]|&(?=#?\w+;)/g, "\\$&").replaceAll("<", "&lt;");
	return title.replace("{value}", () => value);
}
function descend({ rule, reason }, evidence, mode) {
	const step = {
		rule,
		title: titleOf(rule, factsOf$1(evidence))
	};
	const below = rule.sections.length > 0 ? choose(rule.sections, evidence, mode).flatMap((found) => descend(found, evidence, mode)) : [];
	if (below.length === 0) return [{
		steps: [step],
		reason,
		printed: !rule.hidden,
		attention: false
	}];
	return below.map((inner) => ({
		...inner,
		steps: [step, ...inner.steps],
		reason: rule.fallback ? inner.reason : `${reason}, then ${inner.reason}`,
		printed: inner.printed && !rule.hidden
	}));
}
function attentionPlacements(evidence, isSorted, config) {
	const { match: mode, except, print } = config.attention;
	const informed = {
		...evidence,
		change: {
			...evidence.change,
			sorted: isSorted
		}
	};
	const rules = ruleTreeOf(config).attention;
	return choose(rules.map((rule) => ({
		...rule,
		except: []
	})), informed, mode).flatMap(({ rule: { title }, reason }) => {
		const rule = rules.find((each) => each.title === title);
		if (!rule) return [];
		const attention = !rule.hidden && !whyAnyHolds([...except, ...rule.except], factsOf$1(informed));
		return [{
			steps: [{
				rule,
				title
			}],
			reason,
			printed: attention && print,
			attention
		}];
	});
}
function placementsOf(evidence, config) {
	const { competing, additional, lastResort, attention } = ruleTreeOf(config);
	const matches = choose(competing, evidence, config.match);
	for (const rule of additional) matches.push(...bestMatches([rule], evidence));
	const regular = evidence.isListable ? matches.flatMap((found) => descend(found, evidence, config.match)) : [];
	const asksAttention = attention.length > 0 && (regular.length === 0 || config.attention.match === "all");
	const placements = [...regular, ...asksAttention ? attentionPlacements(evidence, matches.length > 0, config) : []];
	if (placements.length > 0 || !evidence.isListable || config.unmatched === "report") return placements;
	return descend({
		rule: lastResort,
		reason: "matching no other"
	}, evidence, config.match);
}
function pagesOf({ steps }, facts, { changelog, sections }) {
	const own = steps[0]?.rule.page;
	if (own) return [own];
	const shared = Object.entries(changelog.pages).filter(([name]) => !sections.some(({ page }) => page === name));
	const pages = [[MAIN_PAGE, changelog], ...shared].flatMap(([name, { when }]) => holdsOrUnset(when, facts) ? name : []);
	return pages.length > 0 ? pages : [MAIN_PAGE];
}
function categorise(evidence, config) {
	const placements = placementsOf(evidence, config);
	if (Object.keys(config.changelog.pages).length === 0) return placements;
	return placements.map((placement) => ({
		...placement,
		pages: pagesOf(placement, factsOf$1(evidence), config)
	}));
}
function bumpOf(evidence, placements, config) {
	if (evidence.breaking) return "major";
	const matched = bestMatches(ruleTreeOf(config).bumping, evidence);
	const bumps = (matched.length > 0 ? matched : placements.flatMap(({ steps }) => steps)).flatMap(({ rule }) => rule.bump ?? []);
	if (bumps.length > 0) return highestBump(bumps);
	return placements.some(({ printed }) => printed) ? "patch" : "none";
}
function marksBreaking(type, labels, config) {
	if (type === void 0 && labels.length === 0) return false;
	return ruleTreeOf(config).breaking.some((rule) => type !== void 0 && matchesAny(rule.types, type) || firstMatching(rule.labels, labels) !== void 0);
}
// packages/core/src/collections.ts
function groupBy(items, keyOf) {
	const groups = new Map();
	for (const item of items) {
		const key = keyOf(item);
		const group = groups.get(key);
		if (group) group.push(item);
		else groups.set(key, [item]);
	}
	return groups;
}
// packages/core/src/component.ts
function wholeRepository({ versioning, changelog }) {
	const { "tag-prefix": tagPrefix, "short-tags": short, "optional-v": v, qualifiers } = versioning;
	return {
		name: null,
		tagPrefix,
		"short-tags": short,
		"optional-v": v,
		qualifiers,
		paths: null,
		changelog: changelog.file
	};
}
function componentsOf(config) {
	return Object.entries(config.components).map(([name, { paths, changelog, ...rest }]) => {
		const parts = paths[0]?.split("/") ?? [];
		const firstGlob = parts.findIndex((part) => /[*?[{!]/.test(part));
		const folder = parts.slice(0, firstGlob < 0 ? void 0 : firstGlob).filter((part) => part && part !== ".");
		return {
			...wholeRepository(config),
			name,
			tagPrefix: rest["tag-prefix"] ?? `${name}/v`,
			paths,
			changelog: changelog ?? [...folder, "CHANGELOG.md"].join("/")
		};
	});
}
function selectComponent(config, name, tag) {
	const selected = componentsOf(config).find((component) => name ? component.name === name : tag?.startsWith(component.tagPrefix) && /\d/.test(tag[component.tagPrefix.length] ?? ""));
	if (selected) return selected;
	if (name) {
		const names = Object.keys(config.components);
		const advice = names.length > 0 ? suggest(name, names) : "the config defines none under \"components\"";
		throw setupFailure("unknown-component", `there is no component ${quote(name)}; ${advice}`);
	}
	return wholeRepository(config);
}
// packages/core/src/config/layers.ts
function isMapping(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
function overlay(base, override) {
	if (!isMapping(base)) return override;
	if (override === null) return base;
	if (!isMapping(override)) return override;
	const overridden = Object.entries(override).map(([key, value]) => [key, overlay(Object.hasOwn(base, key) ? base[key] : void 0, value)]);
	return {
		...base,
		...Object.fromEntries(overridden)
	};
}
// packages/core/src/config/parent.ts
const SPELLING = /^([\w-]+\/(?!\.+(?:[:@]|$))[\w.-]+)(?::([^:@\s]+\.ya?ml))?(?:@(\w[\w./+@-]*))?$/;
const ACCEPTED = "owner/repo[:path][@ref], such as acme/.github:release-notes.yml@v1";
const parentSpelling = optional(pipe(word, regex$2(SPELLING, ACCEPTED), check$2((spelt) => isInsideRepository(SPELLING.exec(spelt)?.[2] ?? ""), ACCEPTED)), "A config to start from, as `owner/repo[:path][@ref]`. The path is `.github/release-notes.yml` unless given.");
function parentOf(spelt) {
	const [, repository = "", path, ref] = SPELLING.exec(spelt) ?? [];
	return {
		repository,
		path: path?.replace(/^\.\//, ""),
		ref
	};
}
// packages/core/src/config/check.ts
const requirement = mapping({
	when: setting(conditions, [], "The rule applies only where one of these holds. Unset, to all but bots."),
	labels: setting(patterns, [], "The pull request needs one of these labels."),
	"no-labels": setting(patterns, [], "It may have none of these labels."),
	title: optional(pattern, "Its title must match this."),
	description: optional(pattern, "Its description must match this."),
	note: setting(flag, false, "It needs a real note, and cannot opt out."),
	message: optional(word, "Says what is wanted, in place of the patterns."),
	example: optional(word, "Offered as text to paste when the rule is broken.")
});
const statusLabel = mapping({
	label: required(word, "The label."),
	status: required(oneOf([
		"passed",
		"skipped",
		"failed"
	]), "The verdict for which it is set."),
	when: setting(conditions, [], "It is set only where one of these holds too.")
});
const check = mapping({
	exempt: setting(conditions, [], "A pull request that meets one of these is not checked. The draft still lists it."),
	"title-suffices": optional(conditions, "Where one of these holds, the title passes for a note. Unset, always."),
	"missing-note": setting(oneOf(["error", "warning"]), "error", "How grave a description with no notes section is."),
	require: setting(listOf$1(requirement), [], "Further rules that a pull request must meet."),
	"set-labels": setting(listOf$1(statusLabel), [], "The first of these that fits is set, and the others are removed."),
	"write-fragment": setting(flag, false, "Keep a fragment on the pull request's branch in step with its description."),
	"most-fragments": optional(integer, "The most fragments that one pull request may add."),
	"attach-milestone": setting(flag, false, "Give a merged pull request the next open milestone, if it has none.")
});
// packages/core/src/config/dependencies.ts
const address$1 = pipe(text$2, regex$2(/^https?:\/\/(?:[^\s{}<>]|\{(?:name|from|to|from-version|to-version)\})+$/, "an address, which may hold {name}, {from}, {to}, {from-version} and {to-version}"));
const dependencies = mapping({
	updates: setting(oneOf([
		"ignore",
		"fold",
		"list"
	]), "ignore", "A bot's change is like any other; or its repeated bumps of one dependency become one line; or each dependency that it updates is an entry of the type `deps`."),
	bots: setting(patterns, ["/renovate/i", "/dependabot/i"], "Their names or addresses, in the order of their entries."),
	paths: setting(listOf$1(word), [], "An update is listed only if it changes such a file. `!` takes paths out again."),
	exclude: setting(patterns, [], "Dependencies that are not listed."),
	"bump-cap": setting(oneOf(BUMPS$2), "patch", "A listed update raises what rose in its own version, up to this."),
	links: setting(named(address$1), {}, "Where a dependency's changelog is, by its name or a part of that. `{to}` is as written, `{to-version}` like 1.2.0."),
	"verify-links": setting(flag, false, "Request each link, and leave out one that is not found with or without `v`.")
});
const fieldRules = named(mapping({
	kind: setting(oneOf([
		"text",
		"integer",
		"flag",
		"texts",
		"integers",
		"mapping"
	]), "text", "What its value is."),
	means: optional(oneOf([
		"type",
		"text",
		"scope",
		"pr",
		"issues",
		"breaking",
		"repository"
	]), "What it is to the entry. Every key is also `{{fields.<key>}}` in templates."),
	required: setting(flag, false, "It must be there, and not be empty."),
	"required-for": setting(listOf$1(word), [], "It is required for these types."),
	"optional-for": setting(listOf$1(word), [], "It is required, except for these types."),
	"one-of": setting(listOf$1(word), [], "The values that it may have."),
	forbid: optional(regex, "It may not match this."),
	default: setting(listOf$1(word), [], "Its value where it is absent."),
	fields: setting(lazy(() => fieldRules), {}, "The keys of a mapping.")
}));
const versionFolders = mapping({
	before: optional(word, "A file in the folder that is printed before the sections."),
	after: optional(word, "A file in the folder that is printed after them."),
	relaxed: setting(flag, false, "A stable version need not be the one that its entries call for."),
	"require-label": setting(flag, false, "The next version must be a prerelease."),
	"allowed-labels": setting(listOf$1(word), [], "The names that a prerelease may have."),
	"stable-field": optional(word, "A flag by which a fragment declares 1.0.0, or a later minor version.")
});
const fragments = mapping({
	directory: optional(repositoryPath, "The folder of fragment files. Unset, no fragments are read."),
	ignore: setting(listOf$1(word), [], "Globs, relative to the folder, of files that are no fragments."),
	syntax: setting(oneOf([
		"front-matter",
		"prefixed-lines",
		"yaml-fields",
		"yaml-sections",
		"file-name"
	]), "front-matter", "How a fragment is written."),
	extensions: setting(listOf$1(word), [], "How their names end; `add` uses the first. Unset, in any way."),
	"other-files": setting(oneOf(["error", "ignore"]), "error", "What a file with another ending is."),
	markup: setting(oneOf(["markdown", "rst"]), "markdown", "What their text is written in."),
	"named-for-pr": setting(flag, false, "The name of a fragment is the number of its pull request."),
	"carried-when": setting(conditions, [], "A pull request that meets one of these may bring another's fragment, as a backport does."),
	"max-length": optional(integer, "For `prefixed-lines`, in a file or a description: the most characters in a text."),
	fields: setting(fieldRules, {}, "For `yaml-fields`: the keys of an entry."),
	"entries-key": optional(word, "For `yaml-fields`: the key that holds a list of entries. Unset, the file is one entry."),
	"file-fields": setting(fieldRules, {}, "For `yaml-fields`: the keys beside that list."),
	"unknown-keys": setting(oneOf([
		"error",
		"warning",
		"ignore"
	]), "error", "For `yaml-fields`: what any other key is."),
	"loose-keys": setting(flag, false, "For `yaml-fields`: keys match in any case, and the last of two wins."),
	"text-for": setting(named(text$2), {}, "For `yaml-fields`, by type: the text of an entry, made from its `{keys}`."),
	"textless-types": setting(listOf$1(word), [], "For `file-name`: types of which only the issues are shown."),
	"summary-key": optional(word, "For `yaml-sections`: the key whose text is printed before the sections."),
	"object-keys": optional(regex, "For `yaml-sections`: keys that announce `{name, description}`; the groups are type and scope."),
	"orphan-prefix": setting(word, "+", "For `file-name`: starts a name that has no issue."),
	"issue-pattern": optional(regex, "For `file-name`: what an issue must look like."),
	"per-version": optional(versionFolders, "Each version has a folder of its own, named for its tag. Nothing is pruned."),
	prune: setting(flag, true, "With `false`, fragments stay after their release.")
});
// packages/core/src/config/notes.ts
const description = mapping({
	when: optional(conditions, "The description is read only where one of these holds. Unset, always."),
	syntax: setting(oneOf(["markdown", "prefixed-lines"]), "markdown", "With `prefixed-lines`, each line under the heading must be `- type: text`."),
	"prefer-commit": setting(flag, false, "Read the message of the commit that landed it, where that has notes."),
	headings: setting(patterns, [], "A heading or line with this text opens the notes."),
	fences: setting(listOf$1(word), [], "A fenced block with this name is a note."),
	"indented-fences": setting(flag, true, "With `false`, such a block must start at the margin, and one that does not is a fault."),
	pattern: optional(regex, "In place of headings and fences: each match is a note, in its group `summary` or its first."),
	blocks: setting(oneOf(["all", "first"]), "all", "Read every such heading and fenced block, or only the first."),
	"ends-at": setting(oneOf([
		"heading",
		"paragraph",
		"unindented-line"
	]), "heading", "What ends the list under a heading: the next heading, a paragraph, or any line that is not indented."),
	paragraphs: setting(flag, true, "Under a heading with no list, the first paragraph is the note."),
	"fenced-lists": setting(oneOf(["split", "nest"]), "split", "A fenced block that is a list gives an entry for each item, or one with the later items under the first."),
	layout: setting(oneOf(["entries", "under-title"]), "entries", "Notes are entries, or a list under the title."),
	none: setting(patterns, [], "As the whole note, says that there is nothing to announce."),
	"skip-lines": setting(patterns, [], "On a line of its own, says that there is nothing to announce."),
	"use-title": setting(patterns, [], "As the whole note, stands for the title."),
	placeholders: setting(patterns, [], "As the whole note, is a fault."),
	blank: setting(patterns, [], "As the whole note, counts as not written, and is no fault."),
	"label-groups": setting(oneOf([
		"known",
		"any",
		"expected",
		"off"
	]), "known", "A trailing `{a, b}` holds labels: if one is known; always; always, and its absence is reported; or never."),
	"label-pattern": optional(regex, "Finds a note's own labels, comma-separated in its first group, in it or on its fence."),
	"own-labels": setting(oneOf([
		"first",
		"replace",
		"add"
	]), "first", "A note's own labels are tried before the pull request's, replace them, or are added to them."),
	summaries: setting(mapping({
		headings: setting(patterns, [], "Opens the summary, whose bold items are groups with notes under them."),
		"ignore-groups": setting(patterns, [], "Groups to leave out.")
	}), {}, "A review bot's summary, such as CodeRabbit's, for a description with no notes heading.")
});
const titles = mapping({
	when: optional(conditions, "The title stands in for a note only where one of these holds. Unset, always."),
	format: setting(oneOf(["text", "markdown"]), "text", "Whether a title is printed as typed, or may hold Markdown."),
	pattern: optional(regex, "Splits a title into the groups `scope` and `text`."),
	"whole-message": setting(flag, false, "List a direct commit by its whole message, not its subject.")
});
const textRules = mapping({
	replace: setting(listOf$1(mapping({
		find: required(regex, "Every match is replaced."),
		with: setting(text$2, "", "The replacement, in which `$1` is the first group.")
	})), [], "Applied in order to the text of each entry."),
	capitalise: setting(flag, false, "Put the first character in upper case."),
	"line-breaks": setting(oneOf(["join", "keep"]), "join", "What becomes of a line break inside a paragraph."),
	"unknown-tags": setting(oneOf(["escape", "keep"]), "escape", "What becomes of `<Name>` in a note, where that is no HTML element. GitHub hides one that is kept."),
	"link-references": setting(flag, true, "In a file, turn `#123` in a note into a link."),
	"indent-blank-lines": setting(flag, false, "Indent the blank lines inside an entry too.")
});
const issues = mapping({
	records: setting(flag, false, "List the issues that pull requests close, with those pull requests folded in."),
	hierarchy: setting(flag, false, "Nest sub-issues under their topmost parent."),
	"closed-since": setting(oneOf([
		"commit",
		"publication",
		"never"
	]), "commit", "Also report the issues and unmerged pull requests closed since the previous release's commit or publication.")
});
// packages/core/src/config/unreleased.ts
const CHANGELOG_RULES = {
	filename: "The file is named CHANGELOG.md.",
	title: "It opens with a heading of level 1.",
	"title-text": "That heading is the one in `changelog.start`.",
	"unclosed-block": "No code block or comment is left open.",
	"no-releases": "It has a release or an Unreleased section.",
	"unreleased-missing": "It has an Unreleased section.",
	"unreleased-first": "That stands above every release.",
	"unique-release": "No version has two sections.",
	"latest-release-first": "Releases are in descending order.",
	"latest-definition-first": "So are their link definitions, which come before the others.",
	"release-heading": "A heading has a version, a date and nothing else.",
	"release-heading-depth": "It is of level 2.",
	"release-version": "Its version is a semantic one, without `v`.",
	"release-date": "Its date is a real one, as `YYYY-MM-DD`.",
	"release-version-link": "Its version is a link, the oldest aside.",
	"release-version-link-reference": "That link is defined apart from the heading.",
	"undefined-link": "A version in brackets has a definition.",
	"no-empty-release": "A release has a notice or a group.",
	"group-heading": "A group has a heading of level 3.",
	"group-heading-type": "That is one of `unreleased.groups`.",
	"group-order": "Groups are in that order.",
	"unique-group": "No group is in one section twice.",
	"no-empty-group": "No group is empty.",
	"group-content": "A known group holds a list and nothing else.",
	"no-uncategorized-changes": "Every change is in a group.",
	"change-reference": "A released change names a pull request, a commit or a ticket.",
	"change-mood": "A change seems to open with an imperative.",
	"unreleased-text": "Nothing stands between Unreleased and its first group.",
	"only-notes": "Unreleased has a known group, if it has any.",
	"no-changes": "Unreleased lists a change, unless it is for no release.",
	"held-reason": "A hold says why.",
	"release-type": "See `unreleased.release-type`.",
	"no-release-signature": "See `unreleased.no-release-signature`.",
	funder: "See `unreleased.funders`."
};
const SEVERITIES = [
	"error",
	"warning",
	"off"
];
const changelogRules = mapping(Object.fromEntries(Object.entries(CHANGELOG_RULES).map(([name, rule]) => [name, optional(oneOf(SEVERITIES), rule)])));
const flagOrRegex = union$1([flag, regex], "true, false or a regular expression between slashes");
const unreleased = mapping({
	enabled: setting(flag, false, "Take notes from the Unreleased section of the changelog file."),
	optional: setting(flag, false, "A change that leaves the changelog alone needs no other note."),
	groups: setting(listOf$1(word), [], "The headings that validation accepts, in their order."),
	types: setting(named(patterns), {}, "Headings that give a type. A section's own title and types always do."),
	"other-groups": setting(oneOf(["entries", "passage"]), "entries", "Any other group gives entries with its heading as their scope, or is printed whole before the sections."),
	layout: setting(oneOf(["template", "written"]), "template", "In the file, the release is printed by the template, or moved there as it was written."),
	"after-release": setting(oneOf(["keep", "remove"]), "keep", "What becomes of the Unreleased heading."),
	links: setting(oneOf([
		"none",
		"compare",
		"tag"
	]), "none", "What the definition of a version's link at the end of the file points to."),
	held: setting(patterns, [], "While there is such a heading outside the releases, nothing is released."),
	"release-type": setting(flag, false, "The heading ends with `[major]`, `[minor]`, `[patch]` or `[no-release]`, which decides the bump."),
	"no-release-signature": setting(flagOrRegex, false, "Such a section must say that nothing functional changes."),
	funders: setting(flagOrRegex, false, "The section must say who funded the work."),
	notice: optional(word, "Opens the release. `{link}` is the pull request that last changed the file.")
});
// packages/core/src/config/output.ts
const contributors = mapping({
	exclude: setting(patterns, [], "People to leave out. Bots always are."),
	of: setting(oneOf(["listed", "all"]), "listed", "Whether the changes that are not listed count too."),
	"accounts-only": setting(flag, false, "Leave out people who have no GitHub account."),
	sort: setting(oneOf(["login", "name"]), "login", "The order. By name, those without one come first."),
	credit: setting(oneOf(["author", "first-commit"]), "author", "Whom an entry names: its author, or that of its first commit.")
});
const page = mapping({
	file: optional(repositoryPath, "Where `write` puts it; may hold `{version}`. Unset, only `preview --page` prints it."),
	template: optional(word, "Unset, as the changelog."),
	when: optional(conditions, "It has the entries that meet one of these. Unset, all, or those of the sections that name it."),
	mode: setting(oneOf([
		"section",
		"whole",
		"every-version"
	]), "section", "The release is spliced into the file, or is the file, or the file has it and every other version folder.")
});
const copies = mapping({
	sort: setting(oneOf(["number", "file"]), "number", "The order of the copies."),
	released: setting(flag, false, "Say whether the release is final."),
	rename: setting(named(word), {}, "Keys that a bundle spells otherwise.")
});
const changelog = mapping({
	enabled: setting(flag, true, "With `false` there is no changelog file, only the pages."),
	when: optional(conditions, "The notes have the entries that meet one of these. Unset, all."),
	template: optional(word, "Its section. Unset, `templates.changelog-heading` and the notes."),
	existing: setting(oneOf(["replace", "refuse"]), "replace", "What to do with a section for the version that we did not write."),
	pages: setting(named(page), {}, "Further files, by name."),
	copies: optional(copies, "A bundle is `<version>.yml` with a full copy of each fragment."),
	catalogue: optional(repositoryPath, "A YAML file that lists the entries and fragments of every release under `releases`."),
	file: setting(repositoryPath, "CHANGELOG.md", "The file that `write` updates."),
	start: setting(text$2, "# Changelog\n", "What a new file starts with."),
	after: optional(word, "A new section goes below this line. Unset, above the first lower version."),
	bundles: setting(repositoryPath, ".release-notes/bundles", "The folder where `write` records each release."),
	prereleases: setting(oneOf(["keep", "replace"]), "keep", "Whether a section replaces those of its own prereleases."),
	rules: setting(changelogRules, {}, "What validation looks for, and how grave each fault is. Unset, `off`."),
	checked: setting(oneOf(["all", "unreleased"]), "all", "The sections that validation looks at."),
	keep: setting(patterns, [], "Headings of hand-written blocks that move into the section that replaces theirs.")
});
const labelList = mapping({
	pattern: required(regex, "Selects labels; its first group is the name. Hyphens become spaces, and words are capitalised."),
	words: setting(named(word), {}, "Words that are spelt otherwise.")
});
const templates = mapping({
	entry: setting(word, "- {{text}}", "One entry."),
	commit: optional(word, "The entry of a direct commit. Unset, as `entry`."),
	issue: optional(word, "The entry of an issue. Unset, as `entry`."),
	parent: optional(word, "The entry of an issue that has sub-issues. Unset, as `issue`."),
	"parent-notes": setting(text$2, "", "The item under which a parent issue's own notes go."),
	notes: required(word, "The notes of a release."),
	"changelog-heading": setting(text$2, "## {{version}}", "Stands above the notes in the changelog file."),
	"release-name": setting(word, "{{tag}}", "The title of the GitHub release."),
	ticket: setting(word, "{{#numeric}}#{{/numeric}}{{name}}", "An issue that a fragment's name gives, in the fragments' own markup."),
	"fragment-commit": setting(word, "{{#deleted}}Delete{{/deleted}}{{^deleted}}Write{{/deleted}} the fragment of #{{number}}", "The commit that `check.write-fragment` makes."),
	preview: setting(oneOf(["release", "file"]), "release", "Whether `preview` prints the notes as a release's body or as a file."),
	partials: setting(named(text$2), {}, "Pieces that `notes` includes as `{{>name}}`, so that each can be overridden alone."),
	vars: setting(named(text$2), {}, "Values that templates print as `{{vars.name}}`."),
	"label-lists": setting(named(labelList), {}, "Sorted lists of labels, which an entry prints as `{{lists.name}}`."),
	trim: setting(flag, true, "End the notes with exactly one line break."),
	"without-entries": setting(flag, false, "Changes that give no entry still make a release, with notes from the template."),
	underlines: setting(pipe(text$2, regex$2(/^[=\-~^"'`#*+]+$/, "punctuation such as =-~")), "=-~^", "For the levels of headings in reStructuredText.")
});
// packages/core/src/config/versioning.ts
const tagPrefix = pipe(text$2, regex$2(/^(?!-)[\w@./+-]*$/, "letters, digits and @ . / + - _, not starting with -"));
const VERSION$1 = "a version such as \"1.0.0\"";
const versioning = mapping({
	"tag-prefix": setting(tagPrefix, "v", "What stands before the version in a tag."),
	first: setting(pipe(string$2(VERSION$1), check$2((version) => import_semver.default.valid(version) === version, VERSION$1)), "0.1.0", "The version of the first release."),
	"breaking-before-1": setting(oneOf(["minor", "major"]), "minor", "What a breaking change raises below 1.0.0."),
	"feature-before-1": setting(oneOf(["patch", "minor"]), "minor", "What a feature raises below 1.0.0."),
	"bump-cap": setting(oneOf(BUMPS$2), "major", "The most that changes can raise. `dependencies` has a cap of its own."),
	"least-bump": setting(oneOf(["patch", "none"]), "patch", "What a release raises where none of its entries asks for more."),
	source: setting(oneOf(["tags", "changelog"]), "tags", "What says which versions have been released."),
	"optional-v": setting(flag, false, "A tag counts with or without a `v` before its version."),
	"short-tags": setting(oneOf([
		"refuse",
		"accept",
		"complete"
	]), "refuse", "Whether `v1.2`, `v1.2.0rc1` and `v2027.01.2` are versions, and whether a given `1.2` is rewritten to `v1.2.0`."),
	qualifiers: setting(listOf$1(pipe(text$2, regex$2(/^[a-z]*#?$/i, "letters, then # if a number from 1 to 99 follows"))), [], "The only words that may follow a version, lowest first. `RC#` is RC1 to RC99, and `\"\"` the release itself."),
	steps: setting(oneOf(["any", "single"]), "any", "With `single`, a given tag must be one step from an existing one."),
	"prerelease-separator": setting(oneOf([".", ""]), ".", "What stands between `rc` and its number."),
	"prerelease-covers": setting(oneOf(["new", "all"]), "new", "What is new since the last prerelease, or all that its release will."),
	file: optional(mapping({
		path: required(repositoryPath, "The file."),
		pattern: required(regex, "Finds the version, in its first group.")
	}), "A file that names the next version. It counts where it is higher than the previous release.")
});
const history = mapping({
	"backport-patterns": setting(patterns, [], "In the title or a line of the description, marks a backport. The first group holds the original numbers."),
	backports: setting(oneOf(["original", "own"]), "original", "Whose note and number a backport's pull request is listed with."),
	"backport-label": optional(word, "Marks what was backported to `{major}.{minor}`. A patch release takes only that, and the next minor release the rest."),
	"already-shipped": setting(oneOf(["skip", "list"]), "skip", "What to do with a change that a lower version on another branch has shipped."),
	reverts: setting(oneOf(["cancel", "report"]), "cancel", "A change and its revert in one release cancel, or are listed and need attention."),
	"reviewed-labels": setting(patterns, [], "Accepts the edits made to a pull request after its merge.")
});
const components = record(pipe(text$2, regex$2(/^\w[\w.-]*$/, "a name of letters, digits and . - _")), mapping({
	paths: required(listOf$1(word), "Globs of its files. A change belongs to it when it touches one."),
	"tag-prefix": optional(tagPrefix, "What stands before the version in its tags. Unset, `<name>/v`."),
	changelog: optional(repositoryPath, "Its changelog file. Unset, `CHANGELOG.md` in the first of its paths.")
}), "a mapping");
const importsSchema = setting(listOf$1(mapping({
	syntax: required(oneOf([
		"changelist",
		"oscar",
		"solo",
		"antsibull",
		"chloggen",
		"towncrier",
		"release-toolkit"
	]), "Whose settings the file holds."),
	files: required(listOf$1(repositoryPath), "The first of these that exists and has such settings is read.")
})), [], "Other tools' config files to follow. This file overrides them.");
const configSchema = mapping({
	"config-version": setting(literal$1(1, "1 (a higher one needs a newer release-notes)"), 1, "The format of this file."),
	preset: optional(word, "The convention to start from. Unset, `default`."),
	extends: parentSpelling,
	imports: importsSchema,
	description: setting(description, {}, "Notes in the description of a pull request."),
	titles: setting(titles, {}, "Titles and commit subjects as notes."),
	fragments: setting(fragments, {}, "Notes in files, one for each change."),
	unreleased: setting(unreleased, {}, "Notes in the Unreleased section of the changelog."),
	dependencies: setting(dependencies, {}, "Updates made by Dependabot and Renovate."),
	issues: setting(issues, {}, "Issues as entries."),
	text: setting(textRules, {}, "What is done to the text of an entry."),
	skip: setting(conditions, [], "A change or a note that meets one of these is not listed, and needs no note."),
	sections: setting(sectionRules, [], "The sections, in print order."),
	subsections: setting(sectionRules, [], "The second level of every section that has none of its own."),
	supersections: setting(supersections, {}, "A level above the sections."),
	attention: setting(attention$1, {}, "Closing sections for what a person should look at."),
	match: setting(oneOf(["first", "all"]), "first", "List an entry in the best matching section, or in all of them."),
	unmatched: setting(oneOf(["list", "report"]), "list", "An entry that no section takes is listed under \"Other changes\", or only reported as needing attention."),
	"exclusive-labels": setting(named(patterns), {}, "Named sets of labels. A change with two of one set is reported."),
	"empty-sections": setting(oneOf([
		"omit",
		"print",
		"print-unless-patch"
	]), "omit", "What becomes of a section that has no entries. Sub-sections are always omitted."),
	sort: setting(sortKeys, [], "The order within a section; `-` reverses a key. Ties stay in the order of merging."),
	"merge-equal": setting(flag, true, "Entries of one section with the same text become one, with all their links."),
	check: setting(check, {}, "The pull request check."),
	versioning: setting(versioning, {}, "Versions and tags."),
	history: setting(history, {}, "Backports, and edits after a merge."),
	components: setting(components, {}, "Parts of the repository that are released separately, by name."),
	contributors: setting(contributors, {}, "Who is credited."),
	changelog: setting(changelog, {}, "What `write` writes."),
	templates: required(templates, "Mustache templates.")
});
// packages/core/src/config/vocabulary.ts
function everyRule(config) {
	return allRules([
		...config.sections,
		...config.subsections,
		...Object.values(config.attention.sections)
	]);
}
function withNested(conditions) {
	return conditions.flatMap((condition) => [condition, ...withNested(condition.not ?? [])]);
}
function releaseConditions(config) {
	const ofSections = everyRule(config).flatMap((rule) => [...rule.when, ...rule.except]);
	const ofSources = [...config.description.when ?? [], ...config.titles.when ?? []];
	return withNested([
		...config.skip,
		...config.attention.except,
		...ofSections,
		...ofSources
	]);
}
function labelsIn(conditions) {
	return conditions.flatMap((condition) => [...condition.labels ?? [], ...condition["all-labels"] ?? []]);
}
function vocabularyOf(config) {
	const [rules, conditions] = [everyRule(config), releaseConditions(config)];
	const ofSections = [...rules, ...config.supersections.sections].flatMap((rule) => rule.labels);
	return {
		types: [...new Set([...rules, ...conditions].flatMap((rule) => rule.types ?? []))],
		labels: [...new Set([...ofSections, ...labelsIn(conditions)])]
	};
}
// packages/core/src/dependency.ts
function semverOf(written) {
	const [, major, minor = ".0", patch = ".0", rest = ""] = /^v?(\d+)(\.\d+)?(\.\d+)?([-+].*)?$/.exec(written ?? "") ?? [];
	return major === void 0 ? null : import_semver.default.parse(major + minor + patch + rest, { loose: true });
}
function lowerBump(bump, cap) {
	return BUMPS$2.indexOf(bump) < BUMPS$2.indexOf(cap) ? bump : cap;
}
function bumpOfUpdate(update) {
	const [from, to] = [semverOf(update.from), semverOf(update.to)];
	if (!from || !to || to.compare(from) <= 0) return "patch";
	return to.major > from.major ? "major" : to.minor > from.minor ? "minor" : "patch";
}
function describeUpdate({ name, from, to }) {
	const [before, after] = [semverOf(from), semverOf(to)];
	return `${[
		"Downgraded",
		"Updated",
		"Upgraded"
	][before && after ? after.compare(before) + 1 : 1]} ${name}${from ? ` from ${from}` : ""}${to ? ` to ${to}` : ""}`;
}
function changelogUrlOf({ name, from, to }, { links }) {
	if (!to) return void 0;
	const [key] = Object.keys(links).filter((part) => name.includes(part)).sort((a, b) => b.length - a.length);
	const hosted = /^github\.com\/[\w.-]+\/[\w.-]+/.exec(name)?.[0];
	const template = key === void 0 ? hosted && `https://${hosted}/releases/tag/{to}` : links[key];
	const values = {
		name,
		from,
		to,
		"from-version": semverOf(from)?.version ?? from,
		"to-version": semverOf(to)?.version ?? to
	};
	const inUrl = (value) => encodeURIComponent(Buffer.from(value).toString()).replaceAll("%2F", "/");
	return template?.replace(/\{([\w-]+)\}/g, (_, variable) => inUrl(values[variable] ?? ""));
}
// node_modules/.pnpm/micromark-util-character@2.1.1/node_modules/micromark-util-character/index.js
const asciiAlpha = regexCheck(/[A-Za-z]/);
const asciiAlphanumeric = regexCheck(/[\dA-Za-z]/);
const asciiAtext = regexCheck(/[#-'*+\--9=?A-Z^-~]/);
function asciiControl(code) {
	return code !== null && (code < 32 || code === 127);
}
const asciiDigit = regexCheck(/\d/);
const asciiHexDigit = regexCheck(/[\dA-Fa-f]/);
const asciiPunctuation = regexCheck(/[!-/:-@[-`{-~]/);
function markdownLineEnding(code) {
	return code !== null && code < -2;
}
function markdownLineEndingOrSpace(code) {
	return code !== null && (code < 0 || code === 32);
}
function markdownSpace(code) {
	return code === -2 || code === -1 || code === 32;
}
const unicodePunctuation = regexCheck(/\p{P}|\p{S}/u);
const unicodeWhitespace = regexCheck(/\s/);
function regexCheck(regex) {
	return check;
	function check(code) {
		return code !== null && code > -1 && regex.test(String.fromCharCode(code));
	}
}
// node_modules/.pnpm/micromark-util-classify-character@2.0.1/node_modules/micromark-util-classify-character/index.js
function classifyCharacter(code) {
	if (code === null || markdownLineEndingOrSpace(code) || unicodeWhitespace(code)) return 1;
	if (unicodePunctuation(code)) return 2;
}
// node_modules/.pnpm/micromark-util-html-tag-name@2.0.1/node_modules/micromark-util-html-tag-name/index.js
const htmlBlockNames = [
	"address",
	"article",
	"aside",
	"base",
	"basefont",
	"blockquote",
	"body",
	"caption",
	"center",
	"col",
	"colgroup",
	"dd",
	"details",
	"dialog",
	"dir",
	"div",
	"dl",
	"dt",
	"fieldset",
	"figcaption",
	"figure",
	"footer",
	"form",
	"frame",
	"frameset",
	"h1",
	"h2",
	"h3",
	"h4",
	"h5",
	"h6",
	"head",
	"header",
	"hr",
	"html",
	"iframe",
	"legend",
	"li",
	"link",
	"main",
	"menu",
	"menuitem",
	"nav",
	"noframes",
	"ol",
	"optgroup",
	"option",
	"p",
	"param",
	"search",
	"section",
	"summary",
	"table",
	"tbody",
	"td",
	"tfoot",
	"th",
	"thead",
	"title",
	"tr",
	"track",
	"ul"
];
const htmlRawNames = [
	"pre",
	"script",
	"style",
	"textarea"
];
// node_modules/.pnpm/mdast-util-to-string@4.0.0/node_modules/mdast-util-to-string/lib/index.js
const emptyOptions = {};
function toString(value, options) {
	const settings = options || emptyOptions;
	return one(value, typeof settings.includeImageAlt === "boolean" ? settings.includeImageAlt : true, typeof settings.includeHtml === "boolean" ? settings.includeHtml : true);
}
function one(value, includeImageAlt, includeHtml) {
	if (node(value)) {
		if ("value" in value) return value.type === "html" && !includeHtml ? "" : value.value;
		if (includeImageAlt && "alt" in value && value.alt) return value.alt;
		if ("children" in value) return all(value.children, includeImageAlt, includeHtml);
	}
	if (Array.isArray(value)) return all(value, includeImageAlt, includeHtml);
	return "";
}
function all(values, includeImageAlt, includeHtml) {
	const result = [];
	let index = -1;
	while (++index < values.length) result[index] = one(values[index], includeImageAlt, includeHtml);
	return result.join("");
}
function node(value) {
	return Boolean(value && typeof value === "object");
}
// node_modules/.pnpm/character-entities@2.0.2/node_modules/character-entities/index.js
const characterEntities = {
	AElig: "Æ",
	AMP: "&",
	Aacute: "Á",
	Abreve: "Ă",
	Acirc: "Â",
	Acy: "А",
	Afr: "𝔄",
	Agrave: "À",
	Alpha: "Α",
	Amacr: "Ā",
	And: "⩓",
	Aogon: "Ą",
	Aopf: "𝔸",
	ApplyFunction: "⁡",
	Aring: "Å",
	Ascr: "𝒜",
	Assign: "≔",
	Atilde: "Ã",
	Auml: "Ä",
	Backslash: "∖",
	Barv: "⫧",
	Barwed: "⌆",
	Bcy: "Б",
	Because: "∵",
	Bernoullis: "ℬ",
	Beta: "Β",
	Bfr: "𝔅",
	Bopf: "𝔹",
	Breve: "˘",
	Bscr: "ℬ",
	Bumpeq: "≎",
	CHcy: "Ч",
	COPY: "©",
	Cacute: "Ć",
	Cap: "⋒",
	CapitalDifferentialD: "ⅅ",
	Cayleys: "ℭ",
	Ccaron: "Č",
	Ccedil: "Ç",
	Ccirc: "Ĉ",
	Cconint: "∰",
	Cdot: "Ċ",
	Cedilla: "¸",
	CenterDot: "·",
	Cfr: "ℭ",
	Chi: "Χ",
	CircleDot: "⊙",
	CircleMinus: "⊖",
	CirclePlus: "⊕",
	CircleTimes: "⊗",
	ClockwiseContourIntegral: "∲",
	CloseCurlyDoubleQuote: "”",
	CloseCurlyQuote: "’",
	Colon: "∷",
	Colone: "⩴",
	Congruent: "≡",
	Conint: "∯",
	ContourIntegral: "∮",
	Copf: "ℂ",
	Coproduct: "∐",
	CounterClockwiseContourIntegral: "∳",
	Cross: "⨯",
	Cscr: "𝒞",
	Cup: "⋓",
	CupCap: "≍",
	DD: "ⅅ",
	DDotrahd: "⤑",
	DJcy: "Ђ",
	DScy: "Ѕ",
	DZcy: "Џ",
	Dagger: "‡",
	Darr: "↡",
	Dashv: "⫤",
	Dcaron: "Ď",
	Dcy: "Д",
	Del: "∇",
	Delta: "Δ",
	Dfr: "𝔇",
	DiacriticalAcute: "´",
	DiacriticalDot: "˙",
	DiacriticalDoubleAcute: "˝",
	DiacriticalGrave: "`",
	DiacriticalTilde: "˜",
	Diamond: "⋄",
	DifferentialD: "ⅆ",
	Dopf: "𝔻",
	Dot: "¨",
	DotDot: "⃜",
	DotEqual: "≐",
	DoubleContourIntegral: "∯",
	DoubleDot: "¨",
	DoubleDownArrow: "⇓",
	DoubleLeftArrow: "⇐",
	DoubleLeftRightArrow: "⇔",
	DoubleLeftTee: "⫤",
	DoubleLongLeftArrow: "⟸",
	DoubleLongLeftRightArrow: "⟺",
	DoubleLongRightArrow: "⟹",
	DoubleRightArrow: "⇒",
	DoubleRightTee: "⊨",
	DoubleUpArrow: "⇑",
	DoubleUpDownArrow: "⇕",
	DoubleVerticalBar: "∥",
	DownArrow: "↓",
	DownArrowBar: "⤓",
	DownArrowUpArrow: "⇵",
	DownBreve: "̑",
	DownLeftRightVector: "⥐",
	DownLeftTeeVector: "⥞",
	DownLeftVector: "↽",
	DownLeftVectorBar: "⥖",
	DownRightTeeVector: "⥟",
	DownRightVector: "⇁",
	DownRightVectorBar: "⥗",
	DownTee: "⊤",
	DownTeeArrow: "↧",
	Downarrow: "⇓",
	Dscr: "𝒟",
	Dstrok: "Đ",
	ENG: "Ŋ",
	ETH: "Ð",
	Eacute: "É",
	Ecaron: "Ě",
	Ecirc: "Ê",
	Ecy: "Э",
	Edot: "Ė",
	Efr: "𝔈",
	Egrave: "È",
	Element: "∈",
	Emacr: "Ē",
	EmptySmallSquare: "◻",
	EmptyVerySmallSquare: "▫",
	Eogon: "Ę",
	Eopf: "𝔼",
	Epsilon: "Ε",
	Equal: "⩵",
	EqualTilde: "≂",
	Equilibrium: "⇌",
	Escr: "ℰ",
	Esim: "⩳",
	Eta: "Η",
	Euml: "Ë",
	Exists: "∃",
	ExponentialE: "ⅇ",
	Fcy: "Ф",
	Ffr: "𝔉",
	FilledSmallSquare: "◼",
	FilledVerySmallSquare: "▪",
	Fopf: "𝔽",
	ForAll: "∀",
	Fouriertrf: "ℱ",
	Fscr: "ℱ",
	GJcy: "Ѓ",
	GT: ">",
	Gamma: "Γ",
	Gammad: "Ϝ",
	Gbreve: "Ğ",
	Gcedil: "Ģ",
	Gcirc: "Ĝ",
	Gcy: "Г",
	Gdot: "Ġ",
	Gfr: "𝔊",
	Gg: "⋙",
	Gopf: "𝔾",
	GreaterEqual: "≥",
	GreaterEqualLess: "⋛",
	GreaterFullEqual: "≧",
	GreaterGreater: "⪢",
	GreaterLess: "≷",
	GreaterSlantEqual: "⩾",
	GreaterTilde: "≳",
	Gscr: "𝒢",
	Gt: "≫",
	HARDcy: "Ъ",
	Hacek: "ˇ",
	Hat: "^",
	Hcirc: "Ĥ",
	Hfr: "ℌ",
	HilbertSpace: "ℋ",
	Hopf: "ℍ",
	HorizontalLine: "─",
	Hscr: "ℋ",
	Hstrok: "Ħ",
	HumpDownHump: "≎",
	HumpEqual: "≏",
	IEcy: "Е",
	IJlig: "Ĳ",
	IOcy: "Ё",
	Iacute: "Í",
	Icirc: "Î",
	Icy: "И",
	Idot: "İ",
	Ifr: "ℑ",
	Igrave: "Ì",
	Im: "ℑ",
	Imacr: "Ī",
	ImaginaryI: "ⅈ",
	Implies: "⇒",
	Int: "∬",
	Integral: "∫",
	Intersection: "⋂",
	InvisibleComma: "⁣",
	InvisibleTimes: "⁢",
	Iogon: "Į",
	Iopf: "𝕀",
	Iota: "Ι",
	Iscr: "ℐ",
	Itilde: "Ĩ",
	Iukcy: "І",
	Iuml: "Ï",
	Jcirc: "Ĵ",
	Jcy: "Й",
	Jfr: "𝔍",
	Jopf: "𝕁",
	Jscr: "𝒥",
	Jsercy: "Ј",
	Jukcy: "Є",
	KHcy: "Х",
	KJcy: "Ќ",
	Kappa: "Κ",
	Kcedil: "Ķ",
	Kcy: "К",
	Kfr: "𝔎",
	Kopf: "𝕂",
	Kscr: "𝒦",
	LJcy: "Љ",
	LT: "<",
	Lacute: "Ĺ",
	Lambda: "Λ",
	Lang: "⟪",
	Laplacetrf: "ℒ",
	Larr: "↞",
	Lcaron: "Ľ",
	Lcedil: "Ļ",
	Lcy: "Л",
	LeftAngleBracket: "⟨",
	LeftArrow: "←",
	LeftArrowBar: "⇤",
	LeftArrowRightArrow: "⇆",
	LeftCeiling: "⌈",
	LeftDoubleBracket: "⟦",
	LeftDownTeeVector: "⥡",
	LeftDownVector: "⇃",
	LeftDownVectorBar: "⥙",
	LeftFloor: "⌊",
	LeftRightArrow: "↔",
	LeftRightVector: "⥎",
	LeftTee: "⊣",
	LeftTeeArrow: "↤",
	LeftTeeVector: "⥚",
	LeftTriangle: "⊲",
	LeftTriangleBar: "⧏",
	LeftTriangleEqual: "⊴",
	LeftUpDownVector: "⥑",
	LeftUpTeeVector: "⥠",
	LeftUpVector: "↿",
	LeftUpVectorBar: "⥘",
	LeftVector: "↼",
	LeftVectorBar: "⥒",
	Leftarrow: "⇐",
	Leftrightarrow: "⇔",
	LessEqualGreater: "⋚",
	LessFullEqual: "≦",
	LessGreater: "≶",
	LessLess: "⪡",
	LessSlantEqual: "⩽",
	LessTilde: "≲",
	Lfr: "𝔏",
	Ll: "⋘",
	Lleftarrow: "⇚",
	Lmidot: "Ŀ",
	LongLeftArrow: "⟵",
	LongLeftRightArrow: "⟷",
	LongRightArrow: "⟶",
	Longleftarrow: "⟸",
	Longleftrightarrow: "⟺",
	Longrightarrow: "⟹",
	Lopf: "𝕃",
	LowerLeftArrow: "↙",
	LowerRightArrow: "↘",
	Lscr: "ℒ",
	Lsh: "↰",
	Lstrok: "Ł",
	Lt: "≪",
	Map: "⤅",
	Mcy: "М",
	MediumSpace: " ",
	Mellintrf: "ℳ",
	Mfr: "𝔐",
	MinusPlus: "∓",
	Mopf: "𝕄",
	Mscr: "ℳ",
	Mu: "Μ",
	NJcy: "Њ",
	Nacute: "Ń",
	Ncaron: "Ň",
	Ncedil: "Ņ",
	Ncy: "Н",
	NegativeMediumSpace: "​",
	NegativeThickSpace: "​",
	NegativeThinSpace: "​",
	NegativeVeryThinSpace: "​",
	NestedGreaterGreater: "≫",
	NestedLessLess: "≪",
	NewLine: "\n",
	Nfr: "𝔑",
	NoBreak: "⁠",
	NonBreakingSpace: "\xA0",
	Nopf: "ℕ",
	Not: "⫬",
	NotCongruent: "≢",
	NotCupCap: "≭",
	NotDoubleVerticalBar: "∦",
	NotElement: "∉",
	NotEqual: "≠",
	NotEqualTilde: "≂̸",
	NotExists: "∄",
	NotGreater: "≯",
	NotGreaterEqual: "≱",
	NotGreaterFullEqual: "≧̸",
	NotGreaterGreater: "≫̸",
	NotGreaterLess: "≹",
	NotGreaterSlantEqual: "⩾̸",
	NotGreaterTilde: "≵",
	NotHumpDownHump: "≎̸",
	NotHumpEqual: "≏̸",
	NotLeftTriangle: "⋪",
	NotLeftTriangleBar: "⧏̸",
	NotLeftTriangleEqual: "⋬",
	NotLess: "≮",
	NotLessEqual: "≰",
	NotLessGreater: "≸",
	NotLessLess: "≪̸",
	NotLessSlantEqual: "⩽̸",
	NotLessTilde: "≴",
	NotNestedGreaterGreater: "⪢̸",
	NotNestedLessLess: "⪡̸",
	NotPrecedes: "⊀",
	NotPrecedesEqual: "⪯̸",
	NotPrecedesSlantEqual: "⋠",
	NotReverseElement: "∌",
	NotRightTriangle: "⋫",
	NotRightTriangleBar: "⧐̸",
	NotRightTriangleEqual: "⋭",
	NotSquareSubset: "⊏̸",
	NotSquareSubsetEqual: "⋢",
	NotSquareSuperset: "⊐̸",
	NotSquareSupersetEqual: "⋣",
	NotSubset: "⊂⃒",
	NotSubsetEqual: "⊈",
	NotSucceeds: "⊁",
	NotSucceedsEqual: "⪰̸",
	NotSucceedsSlantEqual: "⋡",
	NotSucceedsTilde: "≿̸",
	NotSuperset: "⊃⃒",
	NotSupersetEqual: "⊉",
	NotTilde: "≁",
	NotTildeEqual: "≄",
	NotTildeFullEqual: "≇",
	NotTildeTilde: "≉",
	NotVerticalBar: "∤",
	Nscr: "𝒩",
	Ntilde: "Ñ",
	Nu: "Ν",
	OElig: "Œ",
	Oacute: "Ó",
	Ocirc: "Ô",
	Ocy: "О",
	Odblac: "Ő",
	Ofr: "𝔒",
	Ograve: "Ò",
	Omacr: "Ō",
	Omega: "Ω",
	Omicron: "Ο",
	Oopf: "𝕆",
	OpenCurlyDoubleQuote: "“",
	OpenCurlyQuote: "‘",
	Or: "⩔",
	Oscr: "𝒪",
	Oslash: "Ø",
	Otilde: "Õ",
	Otimes: "⨷",
	Ouml: "Ö",
	OverBar: "‾",
	OverBrace: "⏞",
	OverBracket: "⎴",
	OverParenthesis: "⏜",
	PartialD: "∂",
	Pcy: "П",
	Pfr: "𝔓",
	Phi: "Φ",
	Pi: "Π",
	PlusMinus: "±",
	Poincareplane: "ℌ",
	Popf: "ℙ",
	Pr: "⪻",
	Precedes: "≺",
	PrecedesEqual: "⪯",
	PrecedesSlantEqual: "≼",
	PrecedesTilde: "≾",
	Prime: "″",
	Product: "∏",
	Proportion: "∷",
	Proportional: "∝",
	Pscr: "𝒫",
	Psi: "Ψ",
	QUOT: "\"",
	Qfr: "𝔔",
	Qopf: "ℚ",
	Qscr: "𝒬",
	RBarr: "⤐",
	REG: "®",
	Racute: "Ŕ",
	Rang: "⟫",
	Rarr: "↠",
	Rarrtl: "⤖",
	Rcaron: "Ř",
	Rcedil: "Ŗ",
	Rcy: "Р",
	Re: "ℜ",
	ReverseElement: "∋",
	ReverseEquilibrium: "⇋",
	ReverseUpEquilibrium: "⥯",
	Rfr: "ℜ",
	Rho: "Ρ",
	RightAngleBracket: "⟩",
	RightArrow: "→",
	RightArrowBar: "⇥",
	RightArrowLeftArrow: "⇄",
	RightCeiling: "⌉",
	RightDoubleBracket: "⟧",
	RightDownTeeVector: "⥝",
	RightDownVector: "⇂",
	RightDownVectorBar: "⥕",
	RightFloor: "⌋",
	RightTee: "⊢",
	RightTeeArrow: "↦",
	RightTeeVector: "⥛",
	RightTriangle: "⊳",
	RightTriangleBar: "⧐",
	RightTriangleEqual: "⊵",
	RightUpDownVector: "⥏",
	RightUpTeeVector: "⥜",
	RightUpVector: "↾",
	RightUpVectorBar: "⥔",
	RightVector: "⇀",
	RightVectorBar: "⥓",
	Rightarrow: "⇒",
	Ropf: "ℝ",
	RoundImplies: "⥰",
	Rrightarrow: "⇛",
	Rscr: "ℛ",
	Rsh: "↱",
	RuleDelayed: "⧴",
	SHCHcy: "Щ",
	SHcy: "Ш",
	SOFTcy: "Ь",
	Sacute: "Ś",
	Sc: "⪼",
	Scaron: "Š",
	Scedil: "Ş",
	Scirc: "Ŝ",
	Scy: "С",
	Sfr: "𝔖",
	ShortDownArrow: "↓",
	ShortLeftArrow: "←",
	ShortRightArrow: "→",
	ShortUpArrow: "↑",
	Sigma: "Σ",
	SmallCircle: "∘",
	Sopf: "𝕊",
	Sqrt: "√",
	Square: "□",
	SquareIntersection: "⊓",
	SquareSubset: "⊏",
	SquareSubsetEqual: "⊑",
	SquareSuperset: "⊐",
	SquareSupersetEqual: "⊒",
	SquareUnion: "⊔",
	Sscr: "𝒮",
	Star: "⋆",
	Sub: "⋐",
	Subset: "⋐",
	SubsetEqual: "⊆",
	Succeeds: "≻",
	SucceedsEqual: "⪰",
	SucceedsSlantEqual: "≽",
	SucceedsTilde: "≿",
	SuchThat: "∋",
	Sum: "∑",
	Sup: "⋑",
	Superset: "⊃",
	SupersetEqual: "⊇",
	Supset: "⋑",
	THORN: "Þ",
	TRADE: "™",
	TSHcy: "Ћ",
	TScy: "Ц",
	Tab: "	",
	Tau: "Τ",
	Tcaron: "Ť",
	Tcedil: "Ţ",
	Tcy: "Т",
	Tfr: "𝔗",
	Therefore: "∴",
	Theta: "Θ",
	ThickSpace: "  ",
	ThinSpace: " ",
	Tilde: "∼",
	TildeEqual: "≃",
	TildeFullEqual: "≅",
	TildeTilde: "≈",
	Topf: "𝕋",
	TripleDot: "⃛",
	Tscr: "𝒯",
	Tstrok: "Ŧ",
	Uacute: "Ú",
	Uarr: "↟",
	Uarrocir: "⥉",
	Ubrcy: "Ў",
	Ubreve: "Ŭ",
	Ucirc: "Û",
	Ucy: "У",
	Udblac: "Ű",
	Ufr: "𝔘",
	Ugrave: "Ù",
	Umacr: "Ū",
	UnderBar: "_",
	UnderBrace: "⏟",
	UnderBracket: "⎵",
	UnderParenthesis: "⏝",
	Union: "⋃",
	UnionPlus: "⊎",
	Uogon: "Ų",
	Uopf: "𝕌",
	UpArrow: "↑",
	UpArrowBar: "⤒",
	UpArrowDownArrow: "⇅",
	UpDownArrow: "↕",
	UpEquilibrium: "⥮",
	UpTee: "⊥",
	UpTeeArrow: "↥",
	Uparrow: "⇑",
	Updownarrow: "⇕",
	UpperLeftArrow: "↖",
	UpperRightArrow: "↗",
	Upsi: "ϒ",
	Upsilon: "Υ",
	Uring: "Ů",
	Uscr: "𝒰",
	Utilde: "Ũ",
	Uuml: "Ü",
	VDash: "⊫",
	Vbar: "⫫",
	Vcy: "В",
	Vdash: "⊩",
	Vdashl: "⫦",
	Vee: "⋁",
	Verbar: "‖",
	Vert: "‖",
	VerticalBar: "∣",
	VerticalLine: "|",
	VerticalSeparator: "❘",
	VerticalTilde: "≀",
	VeryThinSpace: " ",
	Vfr: "𝔙",
	Vopf: "𝕍",
	Vscr: "𝒱",
	Vvdash: "⊪",
	Wcirc: "Ŵ",
	Wedge: "⋀",
	Wfr: "𝔚",
	Wopf: "𝕎",
	Wscr: "𝒲",
	Xfr: "𝔛",
	Xi: "Ξ",
	Xopf: "𝕏",
	Xscr: "𝒳",
	YAcy: "Я",
	YIcy: "Ї",
	YUcy: "Ю",
	Yacute: "Ý",
	Ycirc: "Ŷ",
	Ycy: "Ы",
	Yfr: "𝔜",
	Yopf: "𝕐",
	Yscr: "𝒴",
	Yuml: "Ÿ",
	ZHcy: "Ж",
	Zacute: "Ź",
	Zcaron: "Ž",
	Zcy: "З",
	Zdot: "Ż",
	ZeroWidthSpace: "​",
	Zeta: "Ζ",
	Zfr: "ℨ",
	Zopf: "ℤ",
	Zscr: "𝒵",
	aacute: "á",
	abreve: "ă",
	ac: "∾",
	acE: "∾̳",
	acd: "∿",
	acirc: "â",
	acute: "´",
	acy: "а",
	aelig: "æ",
	af: "⁡",
	afr: "𝔞",
	agrave: "à",
	alefsym: "ℵ",
	aleph: "ℵ",
	alpha: "α",
	amacr: "ā",
	amalg: "⨿",
	amp: "&",
	and: "∧",
	andand: "⩕",
	andd: "⩜",
	andslope: "⩘",
	andv: "⩚",
	ang: "∠",
	ange: "⦤",
	angle: "∠",
	angmsd: "∡",
	angmsdaa: "⦨",
	angmsdab: "⦩",
	angmsdac: "⦪",
	angmsdad: "⦫",
	angmsdae: "⦬",
	angmsdaf: "⦭",
	angmsdag: "⦮",
	angmsdah: "⦯",
	angrt: "∟",
	angrtvb: "⊾",
	angrtvbd: "⦝",
	angsph: "∢",
	angst: "Å",
	angzarr: "⍼",
	aogon: "ą",
	aopf: "𝕒",
	ap: "≈",
	apE: "⩰",
	apacir: "⩯",
	ape: "≊",
	apid: "≋",
	apos: "'",
	approx: "≈",
	approxeq: "≊",
	aring: "å",
	ascr: "𝒶",
	ast: "*",
	asymp: "≈",
	asympeq: "≍",
	atilde: "ã",
	auml: "ä",
	awconint: "∳",
	awint: "⨑",
	bNot: "⫭",
	backcong: "≌",
	backepsilon: "϶",
	backprime: "‵",
	backsim: "∽",
	backsimeq: "⋍",
	barvee: "⊽",
	barwed: "⌅",
	barwedge: "⌅",
	bbrk: "⎵",
	bbrktbrk: "⎶",
	bcong: "≌",
	bcy: "б",
	bdquo: "„",
	becaus: "∵",
	because: "∵",
	bemptyv: "⦰",
	bepsi: "϶",
	bernou: "ℬ",
	beta: "β",
	beth: "ℶ",
	between: "≬",
	bfr: "𝔟",
	bigcap: "⋂",
	bigcirc: "◯",
	bigcup: "⋃",
	bigodot: "⨀",
	bigoplus: "⨁",
	bigotimes: "⨂",
	bigsqcup: "⨆",
	bigstar: "★",
	bigtriangledown: "▽",
	bigtriangleup: "△",
	biguplus: "⨄",
	bigvee: "⋁",
	bigwedge: "⋀",
	bkarow: "⤍",
	blacklozenge: "⧫",
	blacksquare: "▪",
	blacktriangle: "▴",
	blacktriangledown: "▾",
	blacktriangleleft: "◂",
	blacktriangleright: "▸",
	blank: "␣",
	blk12: "▒",
	blk14: "░",
	blk34: "▓",
	block: "█",
	bne: "=⃥",
	bnequiv: "≡⃥",
	bnot: "⌐",
	bopf: "𝕓",
	bot: "⊥",
	bottom: "⊥",
	bowtie: "⋈",
	boxDL: "╗",
	boxDR: "╔",
	boxDl: "╖",
	boxDr: "╓",
	boxH: "═",
	boxHD: "╦",
	boxHU: "╩",
	boxHd: "╤",
	boxHu: "╧",
	boxUL: "╝",
	boxUR: "╚",
	boxUl: "╜",
	boxUr: "╙",
	boxV: "║",
	boxVH: "╬",
	boxVL: "╣",
	boxVR: "╠",
	boxVh: "╫",
	boxVl: "╢",
	boxVr: "╟",
	boxbox: "⧉",
	boxdL: "╕",
	boxdR: "╒",
	boxdl: "┐",
	boxdr: "┌",
	boxh: "─",
	boxhD: "╥",
	boxhU: "╨",
	boxhd: "┬",
	boxhu: "┴",
	boxminus: "⊟",
	boxplus: "⊞",
	boxtimes: "⊠",
	boxuL: "╛",
	boxuR: "╘",
	boxul: "┘",
	boxur: "└",
	boxv: "│",
	boxvH: "╪",
	boxvL: "╡",
	boxvR: "╞",
	boxvh: "┼",
	boxvl: "┤",
	boxvr: "├",
	bprime: "‵",
	breve: "˘",
	brvbar: "¦",
	bscr: "𝒷",
	bsemi: "⁏",
	bsim: "∽",
	bsime: "⋍",
	bsol: "\\",
	bsolb: "⧅",
	bsolhsub: "⟈",
	bull: "•",
	bullet: "•",
	bump: "≎",
	bumpE: "⪮",
	bumpe: "≏",
	bumpeq: "≏",
	cacute: "ć",
	cap: "∩",
	capand: "⩄",
	capbrcup: "⩉",
	capcap: "⩋",
	capcup: "⩇",
	capdot: "⩀",
	caps: "∩︀",
	caret: "⁁",
	caron: "ˇ",
	ccaps: "⩍",
	ccaron: "č",
	ccedil: "ç",
	ccirc: "ĉ",
	ccups: "⩌",
	ccupssm: "⩐",
	cdot: "ċ",
	cedil: "¸",
	cemptyv: "⦲",
	cent: "¢",
	centerdot: "·",
	cfr: "𝔠",
	chcy: "ч",
	check: "✓",
	checkmark: "✓",
	chi: "χ",
	cir: "○",
	cirE: "⧃",
	circ: "ˆ",
	circeq: "≗",
	circlearrowleft: "↺",
	circlearrowright: "↻",
	circledR: "®",
	circledS: "Ⓢ",
	circledast: "⊛",
	circledcirc: "⊚",
	circleddash: "⊝",
	cire: "≗",
	cirfnint: "⨐",
	cirmid: "⫯",
	cirscir: "⧂",
	clubs: "♣",
	clubsuit: "♣",
	colon: ":",
	colone: "≔",
	coloneq: "≔",
	comma: ",",
	commat: "@",
	comp: "∁",
	compfn: "∘",
	complement: "∁",
	complexes: "ℂ",
	cong: "≅",
	congdot: "⩭",
	conint: "∮",
	copf: "𝕔",
	coprod: "∐",
	copy: "©",
	copysr: "℗",
	crarr: "↵",
	cross: "✗",
	cscr: "𝒸",
	csub: "⫏",
	csube: "⫑",
	csup: "⫐",
	csupe: "⫒",
	ctdot: "⋯",
	cudarrl: "⤸",
	cudarrr: "⤵",
	cuepr: "⋞",
	cuesc: "⋟",
	cularr: "↶",
	cularrp: "⤽",
	cup: "∪",
	cupbrcap: "⩈",
	cupcap: "⩆",
	cupcup: "⩊",
	cupdot: "⊍",
	cupor: "⩅",
	cups: "∪︀",
	curarr: "↷",
	curarrm: "⤼",
	curlyeqprec: "⋞",
	curlyeqsucc: "⋟",
	curlyvee: "⋎",
	curlywedge: "⋏",
	curren: "¤",
	curvearrowleft: "↶",
	curvearrowright: "↷",
	cuvee: "⋎",
	cuwed: "⋏",
	cwconint: "∲",
	cwint: "∱",
	cylcty: "⌭",
	dArr: "⇓",
	dHar: "⥥",
	dagger: "†",
	daleth: "ℸ",
	darr: "↓",
	dash: "‐",
	dashv: "⊣",
	dbkarow: "⤏",
	dblac: "˝",
	dcaron: "ď",
	dcy: "д",
	dd: "ⅆ",
	ddagger: "‡",
	ddarr: "⇊",
	ddotseq: "⩷",
	deg: "°",
	delta: "δ",
	demptyv: "⦱",
	dfisht: "⥿",
	dfr: "𝔡",
	dharl: "⇃",
	dharr: "⇂",
	diam: "⋄",
	diamond: "⋄",
	diamondsuit: "♦",
	diams: "♦",
	die: "¨",
	digamma: "ϝ",
	disin: "⋲",
	div: "÷",
	divide: "÷",
	divideontimes: "⋇",
	divonx: "⋇",
	djcy: "ђ",
	dlcorn: "⌞",
	dlcrop: "⌍",
	dollar: "$",
	dopf: "𝕕",
	dot: "˙",
	doteq: "≐",
	doteqdot: "≑",
	dotminus: "∸",
	dotplus: "∔",
	dotsquare: "⊡",
	doublebarwedge: "⌆",
	downarrow: "↓",
	downdownarrows: "⇊",
	downharpoonleft: "⇃",
	downharpoonright: "⇂",
	drbkarow: "⤐",
	drcorn: "⌟",
	drcrop: "⌌",
	dscr: "𝒹",
	dscy: "ѕ",
	dsol: "⧶",
	dstrok: "đ",
	dtdot: "⋱",
	dtri: "▿",
	dtrif: "▾",
	duarr: "⇵",
	duhar: "⥯",
	dwangle: "⦦",
	dzcy: "џ",
	dzigrarr: "⟿",
	eDDot: "⩷",
	eDot: "≑",
	eacute: "é",
	easter: "⩮",
	ecaron: "ě",
	ecir: "≖",
	ecirc: "ê",
	ecolon: "≕",
	ecy: "э",
	edot: "ė",
	ee: "ⅇ",
	efDot: "≒",
	efr: "𝔢",
	eg: "⪚",
	egrave: "è",
	egs: "⪖",
	egsdot: "⪘",
	el: "⪙",
	elinters: "⏧",
	ell: "ℓ",
	els: "⪕",
	elsdot: "⪗",
	emacr: "ē",
	empty: "∅",
	emptyset: "∅",
	emptyv: "∅",
	emsp13: " ",
	emsp14: " ",
	emsp: " ",
	eng: "ŋ",
	ensp: " ",
	eogon: "ę",
	eopf: "𝕖",
	epar: "⋕",
	eparsl: "⧣",
	eplus: "⩱",
	epsi: "ε",
	epsilon: "ε",
	epsiv: "ϵ",
	eqcirc: "≖",
	eqcolon: "≕",
	eqsim: "≂",
	eqslantgtr: "⪖",
	eqslantless: "⪕",
	equals: "=",
	equest: "≟",
	equiv: "≡",
	equivDD: "⩸",
	eqvparsl: "⧥",
	erDot: "≓",
	erarr: "⥱",
	escr: "ℯ",
	esdot: "≐",
	esim: "≂",
	eta: "η",
	eth: "ð",
	euml: "ë",
	euro: "€",
	excl: "!",
	exist: "∃",
	expectation: "ℰ",
	exponentiale: "ⅇ",
	fallingdotseq: "≒",
	fcy: "ф",
	female: "♀",
	ffilig: "ﬃ",
	fflig: "ﬀ",
	ffllig: "ﬄ",
	ffr: "𝔣",
	filig: "ﬁ",
	fjlig: "fj",
	flat: "♭",
	fllig: "ﬂ",
	fltns: "▱",
	fnof: "ƒ",
	fopf: "𝕗",
	forall: "∀",
	fork: "⋔",
	forkv: "⫙",
	fpartint: "⨍",
	frac12: "½",
	frac13: "⅓",
	frac14: "¼",
	frac15: "⅕",
	frac16: "⅙",
	frac18: "⅛",
	frac23: "⅔",
	frac25: "⅖",
	frac34: "¾",
	frac35: "⅗",
	frac38: "⅜",
	frac45: "⅘",
	frac56: "⅚",
	frac58: "⅝",
	frac78: "⅞",
	frasl: "⁄",
	frown: "⌢",
	fscr: "𝒻",
	gE: "≧",
	gEl: "⪌",
	gacute: "ǵ",
	gamma: "γ",
	gammad: "ϝ",
	gap: "⪆",
	gbreve: "ğ",
	gcirc: "ĝ",
	gcy: "г",
	gdot: "ġ",
	ge: "≥",
	gel: "⋛",
	geq: "≥",
	geqq: "≧",
	geqslant: "⩾",
	ges: "⩾",
	gescc: "⪩",
	gesdot: "⪀",
	gesdoto: "⪂",
	gesdotol: "⪄",
	gesl: "⋛︀",
	gesles: "⪔",
	gfr: "𝔤",
	gg: "≫",
	ggg: "⋙",
	gimel: "ℷ",
	gjcy: "ѓ",
	gl: "≷",
	glE: "⪒",
	gla: "⪥",
	glj: "⪤",
	gnE: "≩",
	gnap: "⪊",
	gnapprox: "⪊",
	gne: "⪈",
	gneq: "⪈",
	gneqq: "≩",
	gnsim: "⋧",
	gopf: "𝕘",
	grave: "`",
	gscr: "ℊ",
	gsim: "≳",
	gsime: "⪎",
	gsiml: "⪐",
	gt: ">",
	gtcc: "⪧",
	gtcir: "⩺",
	gtdot: "⋗",
	gtlPar: "⦕",
	gtquest: "⩼",
	gtrapprox: "⪆",
	gtrarr: "⥸",
	gtrdot: "⋗",
	gtreqless: "⋛",
	gtreqqless: "⪌",
	gtrless: "≷",
	gtrsim: "≳",
	gvertneqq: "≩︀",
	gvnE: "≩︀",
	hArr: "⇔",
	hairsp: " ",
	half: "½",
	hamilt: "ℋ",
	hardcy: "ъ",
	harr: "↔",
	harrcir: "⥈",
	harrw: "↭",
	hbar: "ℏ",
	hcirc: "ĥ",
	hearts: "♥",
	heartsuit: "♥",
	hellip: "…",
	hercon: "⊹",
	hfr: "𝔥",
	hksearow: "⤥",
	hkswarow: "⤦",
	hoarr: "⇿",
	homtht: "∻",
	hookleftarrow: "↩",
	hookrightarrow: "↪",
	hopf: "𝕙",
	horbar: "―",
	hscr: "𝒽",
	hslash: "ℏ",
	hstrok: "ħ",
	hybull: "⁃",
	hyphen: "‐",
	iacute: "í",
	ic: "⁣",
	icirc: "î",
	icy: "и",
	iecy: "е",
	iexcl: "¡",
	iff: "⇔",
	ifr: "𝔦",
	igrave: "ì",
	ii: "ⅈ",
	iiiint: "⨌",
	iiint: "∭",
	iinfin: "⧜",
	iiota: "℩",
	ijlig: "ĳ",
	imacr: "ī",
	image: "ℑ",
	imagline: "ℐ",
	imagpart: "ℑ",
	imath: "ı",
	imof: "⊷",
	imped: "Ƶ",
	in: "∈",
	incare: "℅",
	infin: "∞",
	infintie: "⧝",
	inodot: "ı",
	int: "∫",
	intcal: "⊺",
	integers: "ℤ",
	intercal: "⊺",
	intlarhk: "⨗",
	intprod: "⨼",
	iocy: "ё",
	iogon: "į",
	iopf: "𝕚",
	iota: "ι",
	iprod: "⨼",
	iquest: "¿",
	iscr: "𝒾",
	isin: "∈",
	isinE: "⋹",
	isindot: "⋵",
	isins: "⋴",
	isinsv: "⋳",
	isinv: "∈",
	it: "⁢",
	itilde: "ĩ",
	iukcy: "і",
	iuml: "ï",
	jcirc: "ĵ",
	jcy: "й",
	jfr: "𝔧",
	jmath: "ȷ",
	jopf: "𝕛",
	jscr: "𝒿",
	jsercy: "ј",
	jukcy: "є",
	kappa: "κ",
	kappav: "ϰ",
	kcedil: "ķ",
	kcy: "к",
	kfr: "𝔨",
	kgreen: "ĸ",
	khcy: "х",
	kjcy: "ќ",
	kopf: "𝕜",
	kscr: "𝓀",
	lAarr: "⇚",
	lArr: "⇐",
	lAtail: "⤛",
	lBarr: "⤎",
	lE: "≦",
	lEg: "⪋",
	lHar: "⥢",
	lacute: "ĺ",
	laemptyv: "⦴",
	lagran: "ℒ",
	lambda: "λ",
	lang: "⟨",
	langd: "⦑",
	langle: "⟨",
	lap: "⪅",
	laquo: "«",
	larr: "←",
	larrb: "⇤",
	larrbfs: "⤟",
	larrfs: "⤝",
	larrhk: "↩",
	larrlp: "↫",
	larrpl: "⤹",
	larrsim: "⥳",
	larrtl: "↢",
	lat: "⪫",
	latail: "⤙",
	late: "⪭",
	lates: "⪭︀",
	lbarr: "⤌",
	lbbrk: "❲",
	lbrace: "{",
	lbrack: "[",
	lbrke: "⦋",
	lbrksld: "⦏",
	lbrkslu: "⦍",
	lcaron: "ľ",
	lcedil: "ļ",
	lceil: "⌈",
	lcub: "{",
	lcy: "л",
	ldca: "⤶",
	ldquo: "“",
	ldquor: "„",
	ldrdhar: "⥧",
	ldrushar: "⥋",
	ldsh: "↲",
	le: "≤",
	leftarrow: "←",
	leftarrowtail: "↢",
	leftharpoondown: "↽",
	leftharpoonup: "↼",
	leftleftarrows: "⇇",
	leftrightarrow: "↔",
	leftrightarrows: "⇆",
	leftrightharpoons: "⇋",
	leftrightsquigarrow: "↭",
	leftthreetimes: "⋋",
	leg: "⋚",
	leq: "≤",
	leqq: "≦",
	leqslant: "⩽",
	les: "⩽",
	lescc: "⪨",
	lesdot: "⩿",
	lesdoto: "⪁",
	lesdotor: "⪃",
	lesg: "⋚︀",
	lesges: "⪓",
	lessapprox: "⪅",
	lessdot: "⋖",
	lesseqgtr: "⋚",
	lesseqqgtr: "⪋",
	lessgtr: "≶",
	lesssim: "≲",
	lfisht: "⥼",
	lfloor: "⌊",
	lfr: "𝔩",
	lg: "≶",
	lgE: "⪑",
	lhard: "↽",
	lharu: "↼",
	lharul: "⥪",
	lhblk: "▄",
	ljcy: "љ",
	ll: "≪",
	llarr: "⇇",
	llcorner: "⌞",
	llhard: "⥫",
	lltri: "◺",
	lmidot: "ŀ",
	lmoust: "⎰",
	lmoustache: "⎰",
	lnE: "≨",
	lnap: "⪉",
	lnapprox: "⪉",
	lne: "⪇",
	lneq: "⪇",
	lneqq: "≨",
	lnsim: "⋦",
	loang: "⟬",
	loarr: "⇽",
	lobrk: "⟦",
	longleftarrow: "⟵",
	longleftrightarrow: "⟷",
	longmapsto: "⟼",
	longrightarrow: "⟶",
	looparrowleft: "↫",
	looparrowright: "↬",
	lopar: "⦅",
	lopf: "𝕝",
	loplus: "⨭",
	lotimes: "⨴",
	lowast: "∗",
	lowbar: "_",
	loz: "◊",
	lozenge: "◊",
	lozf: "⧫",
	lpar: "(",
	lparlt: "⦓",
	lrarr: "⇆",
	lrcorner: "⌟",
	lrhar: "⇋",
	lrhard: "⥭",
	lrm: "‎",
	lrtri: "⊿",
	lsaquo: "‹",
	lscr: "𝓁",
	lsh: "↰",
	lsim: "≲",
	lsime: "⪍",
	lsimg: "⪏",
	lsqb: "[",
	lsquo: "‘",
	lsquor: "‚",
	lstrok: "ł",
	lt: "<",
	ltcc: "⪦",
	ltcir: "⩹",
	ltdot: "⋖",
	lthree: "⋋",
	ltimes: "⋉",
	ltlarr: "⥶",
	ltquest: "⩻",
	ltrPar: "⦖",
	ltri: "◃",
	ltrie: "⊴",
	ltrif: "◂",
	lurdshar: "⥊",
	luruhar: "⥦",
	lvertneqq: "≨︀",
	lvnE: "≨︀",
	mDDot: "∺",
	macr: "¯",
	male: "♂",
	malt: "✠",
	maltese: "✠",
	map: "↦",
	mapsto: "↦",
	mapstodown: "↧",
	mapstoleft: "↤",
	mapstoup: "↥",
	marker: "▮",
	mcomma: "⨩",
	mcy: "м",
	mdash: "—",
	measuredangle: "∡",
	mfr: "𝔪",
	mho: "℧",
	micro: "µ",
	mid: "∣",
	midast: "*",
	midcir: "⫰",
	middot: "·",
	minus: "−",
	minusb: "⊟",
	minusd: "∸",
	minusdu: "⨪",
	mlcp: "⫛",
	mldr: "…",
	mnplus: "∓",
	models: "⊧",
	mopf: "𝕞",
	mp: "∓",
	mscr: "𝓂",
	mstpos: "∾",
	mu: "μ",
	multimap: "⊸",
	mumap: "⊸",
	nGg: "⋙̸",
	nGt: "≫⃒",
	nGtv: "≫̸",
	nLeftarrow: "⇍",
	nLeftrightarrow: "⇎",
	nLl: "⋘̸",
	nLt: "≪⃒",
	nLtv: "≪̸",
	nRightarrow: "⇏",
	nVDash: "⊯",
	nVdash: "⊮",
	nabla: "∇",
	nacute: "ń",
	nang: "∠⃒",
	nap: "≉",
	napE: "⩰̸",
	napid: "≋̸",
	napos: "ŉ",
	napprox: "≉",
	natur: "♮",
	natural: "♮",
	naturals: "ℕ",
	nbsp: "\xA0",
	nbump: "≎̸",
	nbumpe: "≏̸",
	ncap: "⩃",
	ncaron: "ň",
	ncedil: "ņ",
	ncong: "≇",
	ncongdot: "⩭̸",
	ncup: "⩂",
	ncy: "н",
	ndash: "–",
	ne: "≠",
	neArr: "⇗",
	nearhk: "⤤",
	nearr: "↗",
	nearrow: "↗",
	nedot: "≐̸",
	nequiv: "≢",
	nesear: "⤨",
	nesim: "≂̸",
	nexist: "∄",
	nexists: "∄",
	nfr: "𝔫",
	ngE: "≧̸",
	nge: "≱",
	ngeq: "≱",
	ngeqq: "≧̸",
	ngeqslant: "⩾̸",
	nges: "⩾̸",
	ngsim: "≵",
	ngt: "≯",
	ngtr: "≯",
	nhArr: "⇎",
	nharr: "↮",
	nhpar: "⫲",
	ni: "∋",
	nis: "⋼",
	nisd: "⋺",
	niv: "∋",
	njcy: "њ",
	nlArr: "⇍",
	nlE: "≦̸",
	nlarr: "↚",
	nldr: "‥",
	nle: "≰",
	nleftarrow: "↚",
	nleftrightarrow: "↮",
	nleq: "≰",
	nleqq: "≦̸",
	nleqslant: "⩽̸",
	nles: "⩽̸",
	nless: "≮",
	nlsim: "≴",
	nlt: "≮",
	nltri: "⋪",
	nltrie: "⋬",
	nmid: "∤",
	nopf: "𝕟",
	not: "¬",
	notin: "∉",
	notinE: "⋹̸",
	notindot: "⋵̸",
	notinva: "∉",
	notinvb: "⋷",
	notinvc: "⋶",
	notni: "∌",
	notniva: "∌",
	notnivb: "⋾",
	notnivc: "⋽",
	npar: "∦",
	nparallel: "∦",
	nparsl: "⫽⃥",
	npart: "∂̸",
	npolint: "⨔",
	npr: "⊀",
	nprcue: "⋠",
	npre: "⪯̸",
	nprec: "⊀",
	npreceq: "⪯̸",
	nrArr: "⇏",
	nrarr: "↛",
	nrarrc: "⤳̸",
	nrarrw: "↝̸",
	nrightarrow: "↛",
	nrtri: "⋫",
	nrtrie: "⋭",
	nsc: "⊁",
	nsccue: "⋡",
	nsce: "⪰̸",
	nscr: "𝓃",
	nshortmid: "∤",
	nshortparallel: "∦",
	nsim: "≁",
	nsime: "≄",
	nsimeq: "≄",
	nsmid: "∤",
	nspar: "∦",
	nsqsube: "⋢",
	nsqsupe: "⋣",
	nsub: "⊄",
	nsubE: "⫅̸",
	nsube: "⊈",
	nsubset: "⊂⃒",
	nsubseteq: "⊈",
	nsubseteqq: "⫅̸",
	nsucc: "⊁",
	nsucceq: "⪰̸",
	nsup: "⊅",
	nsupE: "⫆̸",
	nsupe: "⊉",
	nsupset: "⊃⃒",
	nsupseteq: "⊉",
	nsupseteqq: "⫆̸",
	ntgl: "≹",
	ntilde: "ñ",
	ntlg: "≸",
	ntriangleleft: "⋪",
	ntrianglelefteq: "⋬",
	ntriangleright: "⋫",
	ntrianglerighteq: "⋭",
	nu: "ν",
	num: "#",
	numero: "№",
	numsp: " ",
	nvDash: "⊭",
	nvHarr: "⤄",
	nvap: "≍⃒",
	nvdash: "⊬",
	nvge: "≥⃒",
	nvgt: ">⃒",
	nvinfin: "⧞",
	nvlArr: "⤂",
	nvle: "≤⃒",
	nvlt: "<⃒",
	nvltrie: "⊴⃒",
	nvrArr: "⤃",
	nvrtrie: "⊵⃒",
	nvsim: "∼⃒",
	nwArr: "⇖",
	nwarhk: "⤣",
	nwarr: "↖",
	nwarrow: "↖",
	nwnear: "⤧",
	oS: "Ⓢ",
	oacute: "ó",
	oast: "⊛",
	ocir: "⊚",
	ocirc: "ô",
	ocy: "о",
	odash: "⊝",
	odblac: "ő",
	odiv: "⨸",
	odot: "⊙",
	odsold: "⦼",
	oelig: "œ",
	ofcir: "⦿",
	ofr: "𝔬",
	ogon: "˛",
	ograve: "ò",
	ogt: "⧁",
	ohbar: "⦵",
	ohm: "Ω",
	oint: "∮",
	olarr: "↺",
	olcir: "⦾",
	olcross: "⦻",
	oline: "‾",
	olt: "⧀",
	omacr: "ō",
	omega: "ω",
	omicron: "ο",
	omid: "⦶",
	ominus: "⊖",
	oopf: "𝕠",
	opar: "⦷",
	operp: "⦹",
	oplus: "⊕",
	or: "∨",
	orarr: "↻",
	ord: "⩝",
	order: "ℴ",
	orderof: "ℴ",
	ordf: "ª",
	ordm: "º",
	origof: "⊶",
	oror: "⩖",
	orslope: "⩗",
	orv: "⩛",
	oscr: "ℴ",
	oslash: "ø",
	osol: "⊘",
	otilde: "õ",
	otimes: "⊗",
	otimesas: "⨶",
	ouml: "ö",
	ovbar: "⌽",
	par: "∥",
	para: "¶",
	parallel: "∥",
	parsim: "⫳",
	parsl: "⫽",
	part: "∂",
	pcy: "п",
	percnt: "%",
	period: ".",
	permil: "‰",
	perp: "⊥",
	pertenk: "‱",
	pfr: "𝔭",
	phi: "φ",
	phiv: "ϕ",
	phmmat: "ℳ",
	phone: "☎",
	pi: "π",
	pitchfork: "⋔",
	piv: "ϖ",
	planck: "ℏ",
	planckh: "ℎ",
	plankv: "ℏ",
	plus: "+",
	plusacir: "⨣",
	plusb: "⊞",
	pluscir: "⨢",
	plusdo: "∔",
	plusdu: "⨥",
	pluse: "⩲",
	plusmn: "±",
	plussim: "⨦",
	plustwo: "⨧",
	pm: "±",
	pointint: "⨕",
	popf: "𝕡",
	pound: "£",
	pr: "≺",
	prE: "⪳",
	prap: "⪷",
	prcue: "≼",
	pre: "⪯",
	prec: "≺",
	precapprox: "⪷",
	preccurlyeq: "≼",
	preceq: "⪯",
	precnapprox: "⪹",
	precneqq: "⪵",
	precnsim: "⋨",
	precsim: "≾",
	prime: "′",
	primes: "ℙ",
	prnE: "⪵",
	prnap: "⪹",
	prnsim: "⋨",
	prod: "∏",
	profalar: "⌮",
	profline: "⌒",
	profsurf: "⌓",
	prop: "∝",
	propto: "∝",
	prsim: "≾",
	prurel: "⊰",
	pscr: "𝓅",
	psi: "ψ",
	puncsp: " ",
	qfr: "𝔮",
	qint: "⨌",
	qopf: "𝕢",
	qprime: "⁗",
	qscr: "𝓆",
	quaternions: "ℍ",
	quatint: "⨖",
	quest: "?",
	questeq: "≟",
	quot: "\"",
	rAarr: "⇛",
	rArr: "⇒",
	rAtail: "⤜",
	rBarr: "⤏",
	rHar: "⥤",
	race: "∽̱",
	racute: "ŕ",
	radic: "√",
	raemptyv: "⦳",
	rang: "⟩",
	rangd: "⦒",
	range: "⦥",
	rangle: "⟩",
	raquo: "»",
	rarr: "→",
	rarrap: "⥵",
	rarrb: "⇥",
	rarrbfs: "⤠",
	rarrc: "⤳",
	rarrfs: "⤞",
	rarrhk: "↪",
	rarrlp: "↬",
	rarrpl: "⥅",
	rarrsim: "⥴",
	rarrtl: "↣",
	rarrw: "↝",
	ratail: "⤚",
	ratio: "∶",
	rationals: "ℚ",
	rbarr: "⤍",
	rbbrk: "❳",
	rbrace: "}",
	rbrack: "]",
	rbrke: "⦌",
	rbrksld: "⦎",
	rbrkslu: "⦐",
	rcaron: "ř",
	rcedil: "ŗ",
	rceil: "⌉",
	rcub: "}",
	rcy: "р",
	rdca: "⤷",
	rdldhar: "⥩",
	rdquo: "”",
	rdquor: "”",
	rdsh: "↳",
	real: "ℜ",
	realine: "ℛ",
	realpart: "ℜ",
	reals: "ℝ",
	rect: "▭",
	reg: "®",
	rfisht: "⥽",
	rfloor: "⌋",
	rfr: "𝔯",
	rhard: "⇁",
	rharu: "⇀",
	rharul: "⥬",
	rho: "ρ",
	rhov: "ϱ",
	rightarrow: "→",
	rightarrowtail: "↣",
	rightharpoondown: "⇁",
	rightharpoonup: "⇀",
	rightleftarrows: "⇄",
	rightleftharpoons: "⇌",
	rightrightarrows: "⇉",
	rightsquigarrow: "↝",
	rightthreetimes: "⋌",
	ring: "˚",
	risingdotseq: "≓",
	rlarr: "⇄",
	rlhar: "⇌",
	rlm: "‏",
	rmoust: "⎱",
	rmoustache: "⎱",
	rnmid: "⫮",
	roang: "⟭",
	roarr: "⇾",
	robrk: "⟧",
	ropar: "⦆",
	ropf: "𝕣",
	roplus: "⨮",
	rotimes: "⨵",
	rpar: ")",
	rpargt: "⦔",
	rppolint: "⨒",
	rrarr: "⇉",
	rsaquo: "›",
	rscr: "𝓇",
	rsh: "↱",
	rsqb: "]",
	rsquo: "’",
	rsquor: "’",
	rthree: "⋌",
	rtimes: "⋊",
	rtri: "▹",
	rtrie: "⊵",
	rtrif: "▸",
	rtriltri: "⧎",
	ruluhar: "⥨",
	rx: "℞",
	sacute: "ś",
	sbquo: "‚",
	sc: "≻",
	scE: "⪴",
	scap: "⪸",
	scaron: "š",
	sccue: "≽",
	sce: "⪰",
	scedil: "ş",
	scirc: "ŝ",
	scnE: "⪶",
	scnap: "⪺",
	scnsim: "⋩",
	scpolint: "⨓",
	scsim: "≿",
	scy: "с",
	sdot: "⋅",
	sdotb: "⊡",
	sdote: "⩦",
	seArr: "⇘",
	searhk: "⤥",
	searr: "↘",
	searrow: "↘",
	sect: "§",
	semi: ";",
	seswar: "⤩",
	setminus: "∖",
	setmn: "∖",
	sext: "✶",
	sfr: "𝔰",
	sfrown: "⌢",
	sharp: "♯",
	shchcy: "щ",
	shcy: "ш",
	shortmid: "∣",
	shortparallel: "∥",
	shy: "­",
	sigma: "σ",
	sigmaf: "ς",
	sigmav: "ς",
	sim: "∼",
	simdot: "⩪",
	sime: "≃",
	simeq: "≃",
	simg: "⪞",
	simgE: "⪠",
	siml: "⪝",
	simlE: "⪟",
	simne: "≆",
	simplus: "⨤",
	simrarr: "⥲",
	slarr: "←",
	smallsetminus: "∖",
	smashp: "⨳",
	smeparsl: "⧤",
	smid: "∣",
	smile: "⌣",
	smt: "⪪",
	smte: "⪬",
	smtes: "⪬︀",
	softcy: "ь",
	sol: "/",
	solb: "⧄",
	solbar: "⌿",
	sopf: "𝕤",
	spades: "♠",
	spadesuit: "♠",
	spar: "∥",
	sqcap: "⊓",
	sqcaps: "⊓︀",
	sqcup: "⊔",
	sqcups: "⊔︀",
	sqsub: "⊏",
	sqsube: "⊑",
	sqsubset: "⊏",
	sqsubseteq: "⊑",
	sqsup: "⊐",
	sqsupe: "⊒",
	sqsupset: "⊐",
	sqsupseteq: "⊒",
	squ: "□",
	square: "□",
	squarf: "▪",
	squf: "▪",
	srarr: "→",
	sscr: "𝓈",
	ssetmn: "∖",
	ssmile: "⌣",
	sstarf: "⋆",
	star: "☆",
	starf: "★",
	straightepsilon: "ϵ",
	straightphi: "ϕ",
	strns: "¯",
	sub: "⊂",
	subE: "⫅",
	subdot: "⪽",
	sube: "⊆",
	subedot: "⫃",
	submult: "⫁",
	subnE: "⫋",
	subne: "⊊",
	subplus: "⪿",
	subrarr: "⥹",
	subset: "⊂",
	subseteq: "⊆",
	subseteqq: "⫅",
	subsetneq: "⊊",
	subsetneqq: "⫋",
	subsim: "⫇",
	subsub: "⫕",
	subsup: "⫓",
	succ: "≻",
	succapprox: "⪸",
	succcurlyeq: "≽",
	succeq: "⪰",
	succnapprox: "⪺",
	succneqq: "⪶",
	succnsim: "⋩",
	succsim: "≿",
	sum: "∑",
	sung: "♪",
	sup1: "¹",
	sup2: "²",
	sup3: "³",
	sup: "⊃",
	supE: "⫆",
	supdot: "⪾",
	supdsub: "⫘",
	supe: "⊇",
	supedot: "⫄",
	suphsol: "⟉",
	suphsub: "⫗",
	suplarr: "⥻",
	supmult: "⫂",
	supnE: "⫌",
	supne: "⊋",
	supplus: "⫀",
	supset: "⊃",
	supseteq: "⊇",
	supseteqq: "⫆",
	supsetneq: "⊋",
	supsetneqq: "⫌",
	supsim: "⫈",
	supsub: "⫔",
	supsup: "⫖",
	swArr: "⇙",
	swarhk: "⤦",
	swarr: "↙",
	swarrow: "↙",
	swnwar: "⤪",
	szlig: "ß",
	target: "⌖",
	tau: "τ",
	tbrk: "⎴",
	tcaron: "ť",
	tcedil: "ţ",
	tcy: "т",
	tdot: "⃛",
	telrec: "⌕",
	tfr: "𝔱",
	there4: "∴",
	therefore: "∴",
	theta: "θ",
	thetasym: "ϑ",
	thetav: "ϑ",
	thickapprox: "≈",
	thicksim: "∼",
	thinsp: " ",
	thkap: "≈",
	thksim: "∼",
	thorn: "þ",
	tilde: "˜",
	times: "×",
	timesb: "⊠",
	timesbar: "⨱",
	timesd: "⨰",
	tint: "∭",
	toea: "⤨",
	top: "⊤",
	topbot: "⌶",
	topcir: "⫱",
	topf: "𝕥",
	topfork: "⫚",
	tosa: "⤩",
	tprime: "‴",
	trade: "™",
	triangle: "▵",
	triangledown: "▿",
	triangleleft: "◃",
	trianglelefteq: "⊴",
	triangleq: "≜",
	triangleright: "▹",
	trianglerighteq: "⊵",
	tridot: "◬",
	trie: "≜",
	triminus: "⨺",
	triplus: "⨹",
	trisb: "⧍",
	tritime: "⨻",
	trpezium: "⏢",
	tscr: "𝓉",
	tscy: "ц",
	tshcy: "ћ",
	tstrok: "ŧ",
	twixt: "≬",
	twoheadleftarrow: "↞",
	twoheadrightarrow: "↠",
	uArr: "⇑",
	uHar: "⥣",
	uacute: "ú",
	uarr: "↑",
	ubrcy: "ў",
	ubreve: "ŭ",
	ucirc: "û",
	ucy: "у",
	udarr: "⇅",
	udblac: "ű",
	udhar: "⥮",
	ufisht: "⥾",
	ufr: "𝔲",
	ugrave: "ù",
	uharl: "↿",
	uharr: "↾",
	uhblk: "▀",
	ulcorn: "⌜",
	ulcorner: "⌜",
	ulcrop: "⌏",
	ultri: "◸",
	umacr: "ū",
	uml: "¨",
	uogon: "ų",
	uopf: "𝕦",
	uparrow: "↑",
	updownarrow: "↕",
	upharpoonleft: "↿",
	upharpoonright: "↾",
	uplus: "⊎",
	upsi: "υ",
	upsih: "ϒ",
	upsilon: "υ",
	upuparrows: "⇈",
	urcorn: "⌝",
	urcorner: "⌝",
	urcrop: "⌎",
	uring: "ů",
	urtri: "◹",
	uscr: "𝓊",
	utdot: "⋰",
	utilde: "ũ",
	utri: "▵",
	utrif: "▴",
	uuarr: "⇈",
	uuml: "ü",
	uwangle: "⦧",
	vArr: "⇕",
	vBar: "⫨",
	vBarv: "⫩",
	vDash: "⊨",
	vangrt: "⦜",
	varepsilon: "ϵ",
	varkappa: "ϰ",
	varnothing: "∅",
	varphi: "ϕ",
	varpi: "ϖ",
	varpropto: "∝",
	varr: "↕",
	varrho: "ϱ",
	varsigma: "ς",
	varsubsetneq: "⊊︀",
	varsubsetneqq: "⫋︀",
	varsupsetneq: "⊋︀",
	varsupsetneqq: "⫌︀",
	vartheta: "ϑ",
	vartriangleleft: "⊲",
	vartriangleright: "⊳",
	vcy: "в",
	vdash: "⊢",
	vee: "∨",
	veebar: "⊻",
	veeeq: "≚",
	vellip: "⋮",
	verbar: "|",
	vert: "|",
	vfr: "𝔳",
	vltri: "⊲",
	vnsub: "⊂⃒",
	vnsup: "⊃⃒",
	vopf: "𝕧",
	vprop: "∝",
	vrtri: "⊳",
	vscr: "𝓋",
	vsubnE: "⫋︀",
	vsubne: "⊊︀",
	vsupnE: "⫌︀",
	vsupne: "⊋︀",
	vzigzag: "⦚",
	wcirc: "ŵ",
	wedbar: "⩟",
	wedge: "∧",
	wedgeq: "≙",
	weierp: "℘",
	wfr: "𝔴",
	wopf: "𝕨",
	wp: "℘",
	wr: "≀",
	wreath: "≀",
	wscr: "𝓌",
	xcap: "⋂",
	xcirc: "◯",
	xcup: "⋃",
	xdtri: "▽",
	xfr: "𝔵",
	xhArr: "⟺",
	xharr: "⟷",
	xi: "ξ",
	xlArr: "⟸",
	xlarr: "⟵",
	xmap: "⟼",
	xnis: "⋻",
	xodot: "⨀",
	xopf: "𝕩",
	xoplus: "⨁",
	xotime: "⨂",
	xrArr: "⟹",
	xrarr: "⟶",
	xscr: "𝓍",
	xsqcup: "⨆",
	xuplus: "⨄",
	xutri: "△",
	xvee: "⋁",
	xwedge: "⋀",
	yacute: "ý",
	yacy: "я",
	ycirc: "ŷ",
	ycy: "ы",
	yen: "¥",
	yfr: "𝔶",
	yicy: "ї",
	yopf: "𝕪",
	yscr: "𝓎",
	yucy: "ю",
	yuml: "ÿ",
	zacute: "ź",
	zcaron: "ž",
	zcy: "з",
	zdot: "ż",
	zeetrf: "ℨ",
	zeta: "ζ",
	zfr: "𝔷",
	zhcy: "ж",
	zigrarr: "⇝",
	zopf: "𝕫",
	zscr: "𝓏",
	zwj: "‍",
	zwnj: "‌"
};
// node_modules/.pnpm/decode-named-character-reference@1.3.0/node_modules/decode-named-character-reference/index.js
const own$2 = {}.hasOwnProperty;
function decodeNamedCharacterReference(value) {
	return own$2.call(characterEntities, value) ? characterEntities[value] : false;
}
// node_modules/.pnpm/micromark-util-decode-numeric-character-reference@2.0.2/node_modules/micromark-util-decode-numeric-character-reference/index.js
function decodeNumericCharacterReference(value, base) {
	const code = Number.parseInt(value, base);
	if (code < 9 || code === 11 || code > 13 && code < 32 || code > 126 && code < 160 || code > 55295 && code < 57344 || code > 64975 && code < 65008 || (code & 65535) === 65535 || (code & 65535) === 65534 || code > 1114111) return "�";
	return String.fromCodePoint(code);
}
// node_modules/.pnpm/micromark-util-decode-string@2.0.1/node_modules/micromark-util-decode-string/index.js
const characterEscapeOrReference = /\\([!-/:-@[-`{-~])|&(#(?:\d{1,7}|x[\da-f]{1,6})|[\da-z]{1,31});/gi;
function decodeString(value) {
	return value.replace(characterEscapeOrReference, decode$1);
}
function decode$1($0, $1, $2) {
	if ($1) return $1;
	if ($2.charCodeAt(0) === 35) {
		const head = $2.charCodeAt(1);
		const hex = head === 120 || head === 88;
		return decodeNumericCharacterReference($2.slice(hex ? 2 : 1), hex ? 16 : 10);
	}
	return decodeNamedCharacterReference($2) || $0;
}
// node_modules/.pnpm/mdast-util-gfm-table@2.0.1_supports-color@7.2.0/node_modules/mdast-util-gfm-table/lib/index.js
function gfmTableFromMarkdown() {
	return {
		enter: {
			table: enterTable,
			tableData: enterCell,
			tableHeader: enterCell,
			tableRow: enterRow
		},
		exit: {
			codeText: exitCodeText,
			table: exitTable,
			tableData: exit$1,
			tableHeader: exit$1,
			tableRow: exit$1
		}
	};
}
function enterTable(token) {
	const align = token._align;
	this.enter({
		type: "table",
		align: align.map(function(d) {
			return d === "none" ? null : d;
		}),
		children: [],
		position: void 0
	}, token);
	this.data.inTable = true;
}
function exitTable(token) {
	this.exit(token);
	this.data.inTable = void 0;
}
function enterRow(token) {
	this.enter({
		type: "tableRow",
		children: [],
		position: void 0
	}, token);
}
function exit$1(token) {
	this.exit(token);
}
function enterCell(token) {
	this.enter({
		type: "tableCell",
		children: [],
		position: void 0
	}, token);
}
function exitCodeText(token) {
	let value = this.resume();
	if (this.data.inTable) value = value.replace(/\\([\\|])/g, replace);
	const node = this.stack[this.stack.length - 1];
	node.type;
	node.value = value;
	this.exit(token);
}
function replace($0, $1) {
	return $1 === "|" ? $1 : $0;
}
// node_modules/.pnpm/micromark-factory-space@2.1.0/node_modules/micromark-factory-space/index.js
function factorySpace(effects, ok, type, max) {
	const limit = max ? max - 1 : 1e400;
	let size = 0;
	return start;
	function start(code) {
		if (markdownSpace(code)) {
			effects.enter(type);
			return prefix(code);
		}
		return ok(code);
	}
	function prefix(code) {
		if (markdownSpace(code) && size++ < limit) {
			effects.consume(code);
			return prefix;
		}
		effects.exit(type);
		return ok(code);
	}
}
function factorySpaceMinMax(effects, ok, nok, type, min, max) {
	let size = 0;
	return start;
	function start(code) {
		if (max > 0 && markdownSpace(code)) {
			effects.enter(type);
			return prefix(code);
		}
		return after(code);
	}
	function prefix(code) {
		if (markdownSpace(code) && size < max) {
			effects.consume(code);
			size++;
			return prefix;
		}
		effects.exit(type);
		return after(code);
	}
	function after(code) {
		return size >= min ? ok(code) : nok(code);
	}
}
// node_modules/.pnpm/micromark-extension-gfm-table@2.1.2/node_modules/micromark-extension-gfm-table/lib/edit-map.js
var EditMap$1 = class {
	constructor() {
		this.map = [];
		this.index = new Map();
	}
	add(index, remove, add) {
		addImplementation$1(this, index, remove, add);
	}
	consume(events) {
		this.map.sort(function(a, b) {
			return a[0] - b[0];
		});
		if (this.map.length === 0) return;
		let index = this.map.length;
		const vecs = [];
		while (index > 0) {
			index -= 1;
			vecs.push(events.slice(this.map[index][0] + this.map[index][1]), this.map[index][2]);
			events.length = this.map[index][0];
		}
		vecs.push(events.slice());
		events.length = 0;
		let slice = vecs.pop();
		while (slice) {
			for (const element of slice) events.push(element);
			slice = vecs.pop();
		}
		this.map.length = 0;
		this.index.clear();
	}
};
function addImplementation$1(editMap, at, remove, add) {
	if (remove === 0 && add.length === 0) return;
	const existing = editMap.index.get(at);
	if (existing) {
		existing[1] += remove;
		existing[2].push(...add);
		return;
	}
	const change = [
		at,
		remove,
		add
	];
	editMap.map.push(change);
	editMap.index.set(at, change);
}
// node_modules/.pnpm/micromark-extension-gfm-table@2.1.2/node_modules/micromark-extension-gfm-table/lib/infer.js
function gfmTableAlign(events, index) {
	let inDelimiterRow = false;
	const align = [];
	while (index < events.length) {
		const event = events[index];
		if (inDelimiterRow) {
			if (event[0] === "enter") {
				if (event[1].type === "tableContent") align.push(events[index + 1][1].type === "tableDelimiterMarker" ? "left" : "none");
			} else if (event[1].type === "tableContent") {
				if (events[index - 1][1].type === "tableDelimiterMarker") {
					const alignIndex = align.length - 1;
					align[alignIndex] = align[alignIndex] === "left" ? "center" : "right";
				}
			} else if (event[1].type === "tableDelimiterRow") break;
		} else if (event[0] === "enter" && event[1].type === "tableDelimiterRow") inDelimiterRow = true;
		index += 1;
	}
	return align;
}
// node_modules/.pnpm/micromark-extension-gfm-table@2.1.2/node_modules/micromark-extension-gfm-table/lib/syntax.js
function gfmTable() {
	return { flow: { null: {
		name: "table",
		tokenize: tokenizeTable,
		resolveAll: resolveTable
	} } };
}
function tokenizeTable(effects, ok, nok) {
	const self = this;
	let size = 0;
	let sizeB = 0;
	let seen;
	return start;
	function start(code) {
		let index = self.events.length - 1;
		while (index > -1) {
			const { type } = self.events[index][1];
			if (type === "lineEnding" || type === "linePrefix") index--;
			else break;
		}
		const tail = index > -1 ? self.events[index][1].type : null;
		const next = tail === "tableHead" || tail === "tableRow" ? bodyRowStart : headRowBefore;
		if (next === bodyRowStart && self.parser.lazy[self.now().line]) return nok(code);
		return next(code);
	}
	function headRowBefore(code) {
		effects.enter("tableHead");
		effects.enter("tableRow");
		return headRowStart(code);
	}
	function headRowStart(code) {
		if (code === 124) return headRowBreak(code);
		seen = true;
		sizeB += 1;
		return headRowBreak(code);
	}
	function headRowBreak(code) {
		if (code === null) return nok(code);
		if (markdownLineEnding(code)) {
			if (sizeB > 1) {
				sizeB = 0;
				self.interrupt = true;
				effects.exit("tableRow");
				effects.enter("lineEnding");
				effects.consume(code);
				effects.exit("lineEnding");
				return headDelimiterStart;
			}
			return nok(code);
		}
		if (markdownSpace(code)) return factorySpace(effects, headRowBreak, "whitespace")(code);
		sizeB += 1;
		if (seen) {
			seen = false;
			size += 1;
		}
		if (code === 124) {
			effects.enter("tableCellDivider");
			effects.consume(code);
			effects.exit("tableCellDivider");
			seen = true;
			return headRowBreak;
		}
		effects.enter("data");
		return headRowData(code);
	}
	function headRowData(code) {
		if (code === null || code === 124 || markdownLineEndingOrSpace(code)) {
			effects.exit("data");
			return headRowBreak(code);
		}
		effects.consume(code);
		return code === 92 ? headRowEscape : headRowData;
	}
	function headRowEscape(code) {
		if (code === 92 || code === 124) {
			effects.consume(code);
			return headRowData;
		}
		return headRowData(code);
	}
	function headDelimiterStart(code) {
		self.interrupt = false;
		if (self.parser.lazy[self.now().line]) return nok(code);
		effects.enter("tableDelimiterRow");
		seen = false;
		if (markdownSpace(code)) return factorySpace(effects, headDelimiterBefore, "linePrefix", self.parser.constructs.disable.null.includes("codeIndented") ? void 0 : 4)(code);
		return headDelimiterBefore(code);
	}
	function headDelimiterBefore(code) {
		if (code === 45 || code === 58) return headDelimiterValueBefore(code);
		if (code === 124) {
			seen = true;
			effects.enter("tableCellDivider");
			effects.consume(code);
			effects.exit("tableCellDivider");
			return headDelimiterCellBefore;
		}
		return headDelimiterNok(code);
	}
	function headDelimiterCellBefore(code) {
		if (markdownSpace(code)) return factorySpace(effects, headDelimiterValueBefore, "whitespace")(code);
		return headDelimiterValueBefore(code);
	}
	function headDelimiterValueBefore(code) {
		if (code === 58) {
			sizeB += 1;
			seen = true;
			effects.enter("tableDelimiterMarker");
			effects.consume(code);
			effects.exit("tableDelimiterMarker");
			return headDelimiterLeftAlignmentAfter;
		}
		if (code === 45) {
			sizeB += 1;
			return headDelimiterLeftAlignmentAfter(code);
		}
		if (code === null || markdownLineEnding(code)) return headDelimiterCellAfter(code);
		return headDelimiterNok(code);
	}
	function headDelimiterLeftAlignmentAfter(code) {
		if (code === 45) {
			effects.enter("tableDelimiterFiller");
			return headDelimiterFiller(code);
		}
		return headDelimiterNok(code);
	}
	function headDelimiterFiller(code) {
		if (code === 45) {
			effects.consume(code);
			return headDelimiterFiller;
		}
		if (code === 58) {
			seen = true;
			effects.exit("tableDelimiterFiller");
			effects.enter("tableDelimiterMarker");
			effects.consume(code);
			effects.exit("tableDelimiterMarker");
			return headDelimiterRightAlignmentAfter;
		}
		effects.exit("tableDelimiterFiller");
		return headDelimiterRightAlignmentAfter(code);
	}
	function headDelimiterRightAlignmentAfter(code) {
		if (markdownSpace(code)) return factorySpace(effects, headDelimiterCellAfter, "whitespace")(code);
		return headDelimiterCellAfter(code);
	}
	function headDelimiterCellAfter(code) {
		if (code === 124) return headDelimiterBefore(code);
		if (code === null || markdownLineEnding(code)) {
			if (!seen || size !== sizeB) return headDelimiterNok(code);
			effects.exit("tableDelimiterRow");
			effects.exit("tableHead");
			return ok(code);
		}
		return headDelimiterNok(code);
	}
	function headDelimiterNok(code) {
		return nok(code);
	}
	function bodyRowStart(code) {
		effects.enter("tableRow");
		return bodyRowBreak(code);
	}
	function bodyRowBreak(code) {
		if (code === 124) {
			effects.enter("tableCellDivider");
			effects.consume(code);
			effects.exit("tableCellDivider");
			return bodyRowBreak;
		}
		if (code === null || markdownLineEnding(code)) {
			effects.exit("tableRow");
			return ok(code);
		}
		if (markdownSpace(code)) return factorySpace(effects, bodyRowBreak, "whitespace")(code);
		effects.enter("data");
		return bodyRowData(code);
	}
	function bodyRowData(code) {
		if (code === null || code === 124 || markdownLineEndingOrSpace(code)) {
			effects.exit("data");
			return bodyRowBreak(code);
		}
		effects.consume(code);
		return code === 92 ? bodyRowEscape : bodyRowData;
	}
	function bodyRowEscape(code) {
		if (code === 92 || code === 124) {
			effects.consume(code);
			return bodyRowData;
		}
		return bodyRowData(code);
	}
}
function resolveTable(events, context) {
	let index = -1;
	let inFirstCellAwaitingPipe = true;
	let rowKind = 0;
	let lastCell = [
		0,
		0,
		0,
		0
	];
	let cell = [
		0,
		0,
		0,
		0
	];
	let afterHeadAwaitingFirstBodyRow = false;
	let lastTableEnd = 0;
	let currentTable;
	let currentBody;
	let currentCell;
	const map = new EditMap$1();
	while (++index < events.length) {
		const event = events[index];
		const token = event[1];
		if (event[0] === "enter") {
			if (token.type === "tableHead") {
				afterHeadAwaitingFirstBodyRow = false;
				if (lastTableEnd !== 0) {
					flushTableEnd(map, context, lastTableEnd, currentTable, currentBody);
					currentBody = void 0;
					lastTableEnd = 0;
				}
				currentTable = {
					type: "table",
					start: Object.assign({}, token.start),
					end: Object.assign({}, token.end)
				};
				map.add(index, 0, [[
					"enter",
					currentTable,
					context
				]]);
			} else if (token.type === "tableRow" || token.type === "tableDelimiterRow") {
				inFirstCellAwaitingPipe = true;
				currentCell = void 0;
				lastCell = [
					0,
					0,
					0,
					0
				];
				cell = [
					0,
					index + 1,
					0,
					0
				];
				if (afterHeadAwaitingFirstBodyRow) {
					afterHeadAwaitingFirstBodyRow = false;
					currentBody = {
						type: "tableBody",
						start: Object.assign({}, token.start),
						end: Object.assign({}, token.end)
					};
					map.add(index, 0, [[
						"enter",
						currentBody,
						context
					]]);
				}
				rowKind = token.type === "tableDelimiterRow" ? 2 : currentBody ? 3 : 1;
			} else if (rowKind && (token.type === "data" || token.type === "tableDelimiterMarker" || token.type === "tableDelimiterFiller")) {
				inFirstCellAwaitingPipe = false;
				if (cell[2] === 0) {
					if (lastCell[1] !== 0) {
						cell[0] = cell[1];
						currentCell = flushCell(map, context, lastCell, rowKind, void 0, currentCell);
						lastCell = [
							0,
							0,
							0,
							0
						];
					}
					cell[2] = index;
				}
			} else if (token.type === "tableCellDivider") {
				if (inFirstCellAwaitingPipe) inFirstCellAwaitingPipe = false;
				else {
					if (lastCell[1] !== 0) {
						cell[0] = cell[1];
						currentCell = flushCell(map, context, lastCell, rowKind, void 0, currentCell);
					}
					lastCell = cell;
					cell = [
						lastCell[1],
						index,
						0,
						0
					];
				}
			}
		} else if (token.type === "tableHead") {
			afterHeadAwaitingFirstBodyRow = true;
			lastTableEnd = index;
		} else if (token.type === "tableRow" || token.type === "tableDelimiterRow") {
			lastTableEnd = index;
			if (lastCell[1] !== 0) {
				cell[0] = cell[1];
				currentCell = flushCell(map, context, lastCell, rowKind, index, currentCell);
			} else if (cell[1] !== 0) currentCell = flushCell(map, context, cell, rowKind, index, currentCell);
			rowKind = 0;
		} else if (rowKind && (token.type === "data" || token.type === "tableDelimiterMarker" || token.type === "tableDelimiterFiller")) cell[3] = index;
	}
	if (lastTableEnd !== 0) flushTableEnd(map, context, lastTableEnd, currentTable, currentBody);
	map.consume(context.events);
	index = -1;
	while (++index < context.events.length) {
		const event = context.events[index];
		if (event[0] === "enter" && event[1].type === "table") event[1]._align = gfmTableAlign(context.events, index);
	}
	return events;
}
function flushCell(map, context, range, rowKind, rowEnd, previousCell) {
	const groupName = rowKind === 1 ? "tableHeader" : rowKind === 2 ? "tableDelimiter" : "tableData";
	const valueName = "tableContent";
	if (range[0] !== 0) {
		previousCell.end = Object.assign({}, getPoint(context.events, range[0]));
		map.add(range[0], 0, [[
			"exit",
			previousCell,
			context
		]]);
	}
	const now = getPoint(context.events, range[1]);
	previousCell = {
		type: groupName,
		start: Object.assign({}, now),
		end: Object.assign({}, now)
	};
	map.add(range[1], 0, [[
		"enter",
		previousCell,
		context
	]]);
	if (range[2] !== 0) {
		const relatedStart = getPoint(context.events, range[2]);
		const relatedEnd = getPoint(context.events, range[3]);
		const valueToken = {
			type: valueName,
			start: Object.assign({}, relatedStart),
			end: Object.assign({}, relatedEnd)
		};
		map.add(range[2], 0, [[
			"enter",
			valueToken,
			context
		]]);
		if (rowKind !== 2) {
			const start = context.events[range[2]];
			const end = context.events[range[3]];
			start[1].end = Object.assign({}, end[1].end);
			start[1].type = "chunkText";
			start[1].contentType = "text";
			if (range[3] > range[2] + 1) {
				const a = range[2] + 1;
				const b = range[3] - range[2] - 1;
				map.add(a, b, []);
			}
		}
		map.add(range[3] + 1, 0, [[
			"exit",
			valueToken,
			context
		]]);
	}
	if (rowEnd !== void 0) {
		previousCell.end = Object.assign({}, getPoint(context.events, rowEnd));
		map.add(rowEnd, 0, [[
			"exit",
			previousCell,
			context
		]]);
		previousCell = void 0;
	}
	return previousCell;
}
function flushTableEnd(map, context, index, table, tableBody) {
	const exits = [];
	const related = getPoint(context.events, index);
	if (tableBody) {
		tableBody.end = Object.assign({}, related);
		exits.push([
			"exit",
			tableBody,
			context
		]);
	}
	table.end = Object.assign({}, related);
	exits.push([
		"exit",
		table,
		context
	]);
	map.add(index + 1, 0, exits);
}
function getPoint(events, index) {
	const event = events[index];
	const side = event[0] === "enter" ? "start" : "end";
	return event[1][side];
}
// node_modules/.pnpm/micromark-util-chunked@2.0.1/node_modules/micromark-util-chunked/index.js
function splice(list, start, remove, items) {
	const end = list.length;
	let chunkStart = 0;
	let parameters;
	if (start < 0) start = -start > end ? 0 : end + start;
	else start = start > end ? end : start;
	remove = remove > 0 ? remove : 0;
	if (items.length < 1e4) {
		parameters = Array.from(items);
		parameters.unshift(start, remove);
		list.splice(...parameters);
	} else {
		if (remove) list.splice(start, remove);
		while (chunkStart < items.length) {
			parameters = items.slice(chunkStart, chunkStart + 1e4);
			parameters.unshift(start, 0);
			list.splice(...parameters);
			chunkStart += 1e4;
			start += 1e4;
		}
	}
}
function push(list, items) {
	if (list.length > 0) {
		splice(list, list.length, 0, items);
		return list;
	}
	return items;
}
// node_modules/.pnpm/micromark-util-combine-extensions@2.0.1/node_modules/micromark-util-combine-extensions/index.js
const hasOwnProperty = {}.hasOwnProperty;
function combineExtensions(extensions) {
	const all = {};
	let index = -1;
	while (++index < extensions.length) syntaxExtension(all, extensions[index]);
	return all;
}
function syntaxExtension(all, extension) {
	let hook;
	for (hook in extension) {
		const left = (hasOwnProperty.call(all, hook) ? all[hook] : void 0) || (all[hook] = {});
		const right = extension[hook];
		let code;
		if (right) for (code in right) {
			if (!hasOwnProperty.call(left, code)) left[code] = [];
			const value = right[code];
			constructs(left[code], Array.isArray(value) ? value : value ? [value] : []);
		}
	}
}
function constructs(existing, list) {
	let index = -1;
	const before = [];
	while (++index < list.length) (list[index].add === "after" ? existing : before).push(list[index]);
	splice(existing, 0, 0, before);
}
// node_modules/.pnpm/micromark-util-normalize-identifier@2.0.1/node_modules/micromark-util-normalize-identifier/index.js
function normalizeIdentifier(value) {
	return value.replace(/[\t\n\r ]+/g, " ").replace(/^ | $/g, "").toLowerCase().toUpperCase();
}
// node_modules/.pnpm/micromark@4.0.3_supports-color@7.2.0/node_modules/micromark/lib/initialize/content.js
const content$1 = { tokenize: initializeContent };
function initializeContent(effects) {
	const contentStart = effects.attempt(this.parser.constructs.contentInitial, afterContentStartConstruct, paragraphInitial);
	let previous;
	return contentStart;
	function afterContentStartConstruct(code) {
		if (code === null) {
			effects.consume(code);
			return;
		}
		effects.enter("lineEnding");
		effects.consume(code);
		effects.exit("lineEnding");
		return factorySpace(effects, contentStart, "linePrefix");
	}
	function paragraphInitial(code) {
		effects.enter("paragraph");
		return lineStart(code);
	}
	function lineStart(code) {
		const token = effects.enter("chunkText", {
			contentType: "text",
			previous
		});
		if (previous) previous.next = token;
		previous = token;
		return data(code);
	}
	function data(code) {
		if (code === null) {
			effects.exit("chunkText");
			effects.exit("paragraph");
			effects.consume(code);
			return;
		}
		if (markdownLineEnding(code)) {
			effects.consume(code);
			effects.exit("chunkText");
			return lineStart;
		}
		effects.consume(code);
		return data;
	}
}
// node_modules/.pnpm/micromark-util-edit-map@1.0.0/node_modules/micromark-util-edit-map/index.js
var EditMap = class {
	constructor() {
		this.index = new Map();
		this.map = [];
	}
	add(index, remove, add) {
		addImplementation(this, index, remove, add, false);
	}
	addBefore(index, remove, add) {
		addImplementation(this, index, remove, add, true);
	}
	consume(events) {
		this.map.sort(function(a, b) {
			return a[0] - b[0];
		});
		if (this.map.length === 0) return;
		let index = this.map.length;
		const vecs = [];
		while (index > 0) {
			index -= 1;
			vecs.push(events.slice(this.map[index][0] + this.map[index][1]), this.map[index][2]);
			events.length = this.map[index][0];
		}
		vecs.push(events.slice());
		events.length = 0;
		let slice = vecs.pop();
		while (slice) {
			for (const element of slice) events.push(element);
			slice = vecs.pop();
		}
		this.map.length = 0;
		this.index.clear();
	}
};
function addImplementation(editMap, at, remove, add, before) {
	if (remove === 0 && add.length === 0) return;
	const existing = editMap.index.get(at);
	if (existing) {
		existing[1] += remove;
		if (before) {
			add.push(...existing[2]);
			existing[2] = add;
		} else existing[2].push(...add);
		return;
	}
	const change = [
		at,
		remove,
		add
	];
	editMap.map.push(change);
	editMap.index.set(at, change);
}
// node_modules/.pnpm/micromark@4.0.3_supports-color@7.2.0/node_modules/micromark/lib/initialize/document.js
const document$1 = { tokenize: initializeDocument };
const containerConstruct = { tokenize: tokenizeContainer };
function initializeDocument(effects) {
	const self = this;
	const stack = [];
	let continued = 0;
	let childFlow;
	let childToken;
	let lineStartOffset;
	return start;
	function start(code) {
		if (continued < stack.length) {
			const item = stack[continued];
			self.containerState = item[1];
			return effects.attempt(item[0].continuation, documentContinue, checkNewContainers)(code);
		}
		return checkNewContainers(code);
	}
	function documentContinue(code) {
		continued++;
		if (self.containerState._closeFlow) {
			self.containerState._closeFlow = void 0;
			if (childFlow) closeFlow();
			const indexBeforeExits = self.events.length;
			let indexBeforeFlow = indexBeforeExits;
			let point;
			while (indexBeforeFlow--) if (self.events[indexBeforeFlow][0] === "exit" && self.events[indexBeforeFlow][1].type === "chunkFlow") {
				point = self.events[indexBeforeFlow][1].end;
				break;
			}
			exitContainers(continued);
			let index = indexBeforeExits;
			while (index < self.events.length) {
				self.events[index][1].end = { ...point };
				index++;
			}
			const editMap = new EditMap();
			editMap.add(indexBeforeFlow + 1, 0, self.events.slice(indexBeforeExits));
			editMap.add(indexBeforeExits, index - indexBeforeExits, []);
			editMap.consume(self.events);
			return checkNewContainers(code);
		}
		return start(code);
	}
	function checkNewContainers(code) {
		if (continued === stack.length) {
			if (!childFlow) return documentContinued(code);
			if (childFlow.currentConstruct && childFlow.currentConstruct.concrete) return flowStart(code);
			self.interrupt = Boolean(childFlow.currentConstruct && !childFlow._gfmTableDynamicInterruptHack);
		}
		self.containerState = {};
		return effects.check(containerConstruct, thereIsANewContainer, thereIsNoNewContainer)(code);
	}
	function thereIsANewContainer(code) {
		if (childFlow) closeFlow();
		exitContainers(continued);
		return documentContinued(code);
	}
	function thereIsNoNewContainer(code) {
		self.parser.lazy[self.now().line] = continued !== stack.length;
		lineStartOffset = self.now().offset;
		return flowStart(code);
	}
	function documentContinued(code) {
		self.containerState = {};
		return effects.attempt(containerConstruct, containerContinue, flowStart)(code);
	}
	function containerContinue(code) {
		continued++;
		stack.push([self.currentConstruct, self.containerState]);
		return documentContinued(code);
	}
	function flowStart(code) {
		if (code === null) {
			if (childFlow) closeFlow();
			exitContainers(0);
			effects.consume(code);
			return;
		}
		childFlow = childFlow || self.parser.flow(self.now());
		effects.enter("chunkFlow", {
			_tokenizer: childFlow,
			contentType: "flow",
			previous: childToken
		});
		return flowContinue(code);
	}
	function flowContinue(code) {
		if (code === null) {
			writeToChild(effects.exit("chunkFlow"), true);
			exitContainers(0);
			effects.consume(code);
			return;
		}
		if (markdownLineEnding(code)) {
			effects.consume(code);
			writeToChild(effects.exit("chunkFlow"));
			continued = 0;
			self.interrupt = void 0;
			return start;
		}
		effects.consume(code);
		return flowContinue;
	}
	function writeToChild(token, endOfFile) {
		const stream = self.sliceStream(token);
		if (endOfFile) stream.push(null);
		token.previous = childToken;
		if (childToken) childToken.next = token;
		childToken = token;
		childFlow.defineSkip(token.start);
		childFlow.write(stream);
		if (self.parser.lazy[token.start.line]) {
			let index = childFlow.events.length;
			while (index--) if (childFlow.events[index][1].start.offset < lineStartOffset && (!childFlow.events[index][1].end || childFlow.events[index][1].end.offset > lineStartOffset)) return;
			const indexBeforeExits = self.events.length;
			let indexBeforeFlow = indexBeforeExits;
			let seen;
			let point;
			while (indexBeforeFlow--) if (self.events[indexBeforeFlow][0] === "exit" && self.events[indexBeforeFlow][1].type === "chunkFlow") {
				if (seen) {
					point = self.events[indexBeforeFlow][1].end;
					break;
				}
				seen = true;
			}
			exitContainers(continued);
			index = indexBeforeExits;
			while (index < self.events.length) {
				self.events[index][1].end = { ...point };
				index++;
			}
			const editMap = new EditMap();
			editMap.add(indexBeforeFlow + 1, 0, self.events.slice(indexBeforeExits));
			editMap.add(indexBeforeExits, index - indexBeforeExits, []);
			editMap.consume(self.events);
		}
	}
	function exitContainers(size) {
		let index = stack.length;
		while (index-- > size) {
			const entry = stack[index];
			self.containerState = entry[1];
			entry[0].exit.call(self, effects);
		}
		stack.length = size;
	}
	function closeFlow() {
		childFlow.write([null]);
		childToken = void 0;
		childFlow = void 0;
		self.containerState._closeFlow = void 0;
	}
}
function tokenizeContainer(effects, ok, nok) {
	return factorySpace(effects, effects.attempt(this.parser.constructs.document, ok, nok), "linePrefix", this.parser.constructs.disable.null.includes("codeIndented") ? void 0 : 4);
}
// node_modules/.pnpm/micromark-util-resolve-all@2.0.1/node_modules/micromark-util-resolve-all/index.js
function resolveAll(constructs, events, context) {
	const called = [];
	let index = -1;
	while (++index < constructs.length) {
		const resolve = constructs[index].resolveAll;
		if (resolve && !called.includes(resolve)) {
			events = resolve(events, context);
			called.push(resolve);
		}
	}
	return events;
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/attention.js
const attention = {
	name: "attention",
	resolveAll: resolveAllAttention,
	tokenize: tokenizeAttention
};
function resolveAllAttention(events, context) {
	let index = -1;
	let nextEvents;
	while (++index < events.length) if (events[index][0] === "enter" && events[index][1].type === "attentionSequence" && events[index][1]._close) {
		let open = index;
		while (open--) if (events[open][0] === "exit" && events[open][1].type === "attentionSequence" && events[open][1]._open && context.sliceSerialize(events[open][1]).charCodeAt(0) === context.sliceSerialize(events[index][1]).charCodeAt(0)) {
			if ((events[open][1]._close || events[index][1]._open) && (events[index][1].end.offset - events[index][1].start.offset) % 3 && !((events[open][1].end.offset - events[open][1].start.offset + events[index][1].end.offset - events[index][1].start.offset) % 3)) continue;
			const use = events[open][1].end.offset - events[open][1].start.offset > 1 && events[index][1].end.offset - events[index][1].start.offset > 1 ? 2 : 1;
			const start = { ...events[open][1].end };
			const end = { ...events[index][1].start };
			movePoint(start, -use);
			movePoint(end, use);
			const openingSequence = {
				type: use > 1 ? "strongSequence" : "emphasisSequence",
				start,
				end: { ...events[open][1].end }
			};
			const closingSequence = {
				type: use > 1 ? "strongSequence" : "emphasisSequence",
				start: { ...events[index][1].start },
				end
			};
			const text = {
				type: use > 1 ? "strongText" : "emphasisText",
				start: { ...events[open][1].end },
				end: { ...events[index][1].start }
			};
			const group = {
				type: use > 1 ? "strong" : "emphasis",
				start: { ...openingSequence.start },
				end: { ...closingSequence.end }
			};
			events[open][1].end = { ...openingSequence.start };
			events[index][1].start = { ...closingSequence.end };
			nextEvents = [];
			if (events[open][1].end.offset - events[open][1].start.offset) nextEvents = push(nextEvents, [[
				"enter",
				events[open][1],
				context
			], [
				"exit",
				events[open][1],
				context
			]]);
			nextEvents = push(nextEvents, [
				[
					"enter",
					group,
					context
				],
				[
					"enter",
					openingSequence,
					context
				],
				[
					"exit",
					openingSequence,
					context
				],
				[
					"enter",
					text,
					context
				]
			]);
			nextEvents = push(nextEvents, resolveAll(context.parser.constructs.insideSpan.null, events.slice(open + 1, index), context));
			nextEvents = push(nextEvents, [
				[
					"exit",
					text,
					context
				],
				[
					"enter",
					closingSequence,
					context
				],
				[
					"exit",
					closingSequence,
					context
				],
				[
					"exit",
					group,
					context
				]
			]);
			let offset = 0;
			if (events[index][1].end.offset - events[index][1].start.offset) {
				offset = 2;
				nextEvents = push(nextEvents, [[
					"enter",
					events[index][1],
					context
				], [
					"exit",
					events[index][1],
					context
				]]);
			}
			splice(events, open - 1, index - open + 3, nextEvents);
			index = open + nextEvents.length - offset - 2;
			break;
		}
	}
	index = -1;
	while (++index < events.length) if (events[index][1].type === "attentionSequence") events[index][1].type = "data";
	return events;
}
function tokenizeAttention(effects, ok) {
	const attentionMarkers = this.parser.constructs.attentionMarkers.null;
	const previous = this.previous;
	const before = classifyCharacter(previous);
	let marker;
	return start;
	function start(code) {
		marker = code;
		effects.enter("attentionSequence");
		return inside(code);
	}
	function inside(code) {
		if (code === marker) {
			effects.consume(code);
			return inside;
		}
		const token = effects.exit("attentionSequence");
		const after = classifyCharacter(code);
		const open = !after || after === 2 && before || attentionMarkers.includes(code) && code !== 42 && code !== 95;
		const close = !before || before === 2 && after || attentionMarkers.includes(previous) && previous !== 42 && previous !== 95;
		token._open = Boolean(marker === 42 ? open : open && (before || !close));
		token._close = Boolean(marker === 42 ? close : close && (after || !open));
		return ok(code);
	}
}
function movePoint(point, offset) {
	point.column += offset;
	point.offset += offset;
	point._bufferIndex += offset;
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/autolink.js
const autolink = {
	name: "autolink",
	tokenize: tokenizeAutolink
};
function tokenizeAutolink(effects, ok, nok) {
	let size = 0;
	return start;
	function start(code) {
		effects.enter("autolink");
		effects.enter("autolinkMarker");
		effects.consume(code);
		effects.exit("autolinkMarker");
		effects.enter("autolinkProtocol");
		return open;
	}
	function open(code) {
		if (asciiAlpha(code)) {
			effects.consume(code);
			return schemeOrEmailAtext;
		}
		if (code === 64) return nok(code);
		return emailAtext(code);
	}
	function schemeOrEmailAtext(code) {
		if (code === 43 || code === 45 || code === 46 || asciiAlphanumeric(code)) {
			size = 1;
			return schemeInsideOrEmailAtext(code);
		}
		return emailAtext(code);
	}
	function schemeInsideOrEmailAtext(code) {
		if (code === 58) {
			effects.consume(code);
			size = 0;
			return urlInside;
		}
		if ((code === 43 || code === 45 || code === 46 || asciiAlphanumeric(code)) && size++ < 32) {
			effects.consume(code);
			return schemeInsideOrEmailAtext;
		}
		size = 0;
		return emailAtext(code);
	}
	function urlInside(code) {
		if (code === 62) {
			effects.exit("autolinkProtocol");
			effects.enter("autolinkMarker");
			effects.consume(code);
			effects.exit("autolinkMarker");
			effects.exit("autolink");
			return ok;
		}
		if (code === null || code === 32 || code === 60 || asciiControl(code)) return nok(code);
		effects.consume(code);
		return urlInside;
	}
	function emailAtext(code) {
		if (code === 64) {
			effects.consume(code);
			return emailAtSignOrDot;
		}
		if (asciiAtext(code)) {
			effects.consume(code);
			return emailAtext;
		}
		return nok(code);
	}
	function emailAtSignOrDot(code) {
		return asciiAlphanumeric(code) ? emailLabel(code) : nok(code);
	}
	function emailLabel(code) {
		if (code === 46) {
			effects.consume(code);
			size = 0;
			return emailAtSignOrDot;
		}
		if (code === 62) {
			effects.exit("autolinkProtocol").type = "autolinkEmail";
			effects.enter("autolinkMarker");
			effects.consume(code);
			effects.exit("autolinkMarker");
			effects.exit("autolink");
			return ok;
		}
		return emailValue(code);
	}
	function emailValue(code) {
		if ((code === 45 || asciiAlphanumeric(code)) && size++ < 63) {
			const next = code === 45 ? emailValue : emailLabel;
			effects.consume(code);
			return next;
		}
		return nok(code);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/blank-line.js
const blankLine = {
	partial: true,
	tokenize: tokenizeBlankLine
};
function tokenizeBlankLine(effects, ok, nok) {
	return start;
	function start(code) {
		return markdownSpace(code) ? factorySpace(effects, after, "linePrefix")(code) : after(code);
	}
	function after(code) {
		return code === null || markdownLineEnding(code) ? ok(code) : nok(code);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/block-quote.js
const blockQuote = {
	continuation: { tokenize: tokenizeBlockQuoteContinuation },
	exit,
	name: "blockQuote",
	tokenize: tokenizeBlockQuoteStart
};
function tokenizeBlockQuoteStart(effects, ok, nok) {
	const self = this;
	return start;
	function start(code) {
		if (code === 62) {
			const state = self.containerState;
			if (!state.open) {
				effects.enter("blockQuote", { _container: true });
				state.open = true;
			}
			effects.enter("blockQuotePrefix");
			effects.enter("blockQuoteMarker");
			effects.consume(code);
			effects.exit("blockQuoteMarker");
			return after;
		}
		return nok(code);
	}
	function after(code) {
		if (markdownSpace(code)) {
			effects.enter("blockQuotePrefixWhitespace");
			effects.consume(code);
			effects.exit("blockQuotePrefixWhitespace");
			effects.exit("blockQuotePrefix");
			return ok;
		}
		effects.exit("blockQuotePrefix");
		return ok(code);
	}
}
function tokenizeBlockQuoteContinuation(effects, ok, nok) {
	const self = this;
	return contStart;
	function contStart(code) {
		if (markdownSpace(code)) return factorySpace(effects, contBefore, "linePrefix", self.parser.constructs.disable.null.includes("codeIndented") ? void 0 : 4)(code);
		return contBefore(code);
	}
	function contBefore(code) {
		return effects.attempt(blockQuote, ok, nok)(code);
	}
}
function exit(effects) {
	effects.exit("blockQuote");
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/character-escape.js
const characterEscape = {
	name: "characterEscape",
	tokenize: tokenizeCharacterEscape
};
function tokenizeCharacterEscape(effects, ok, nok) {
	return start;
	function start(code) {
		effects.enter("characterEscape");
		effects.enter("escapeMarker");
		effects.consume(code);
		effects.exit("escapeMarker");
		return inside;
	}
	function inside(code) {
		if (asciiPunctuation(code)) {
			effects.enter("characterEscapeValue");
			effects.consume(code);
			effects.exit("characterEscapeValue");
			effects.exit("characterEscape");
			return ok;
		}
		return nok(code);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/character-reference.js
const characterReference = {
	name: "characterReference",
	tokenize: tokenizeCharacterReference
};
function tokenizeCharacterReference(effects, ok, nok) {
	const self = this;
	let size = 0;
	let max;
	let test;
	return start;
	function start(code) {
		effects.enter("characterReference");
		effects.enter("characterReferenceMarker");
		effects.consume(code);
		effects.exit("characterReferenceMarker");
		return open;
	}
	function open(code) {
		if (code === 35) {
			effects.enter("characterReferenceMarkerNumeric");
			effects.consume(code);
			effects.exit("characterReferenceMarkerNumeric");
			return numeric;
		}
		effects.enter("characterReferenceValue");
		max = 31;
		test = asciiAlphanumeric;
		return value(code);
	}
	function numeric(code) {
		if (code === 88 || code === 120) {
			effects.enter("characterReferenceMarkerHexadecimal");
			effects.consume(code);
			effects.exit("characterReferenceMarkerHexadecimal");
			effects.enter("characterReferenceValue");
			max = 6;
			test = asciiHexDigit;
			return value;
		}
		effects.enter("characterReferenceValue");
		max = 7;
		test = asciiDigit;
		return value(code);
	}
	function value(code) {
		if (code === 59 && size) {
			const token = effects.exit("characterReferenceValue");
			if (test === asciiAlphanumeric && !decodeNamedCharacterReference(self.sliceSerialize(token))) return nok(code);
			effects.enter("characterReferenceMarker");
			effects.consume(code);
			effects.exit("characterReferenceMarker");
			effects.exit("characterReference");
			return ok;
		}
		if (test(code) && size++ < max) {
			effects.consume(code);
			return value;
		}
		return nok(code);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/partial-non-lazy-continuation.js
const nonLazyContinuation = {
	partial: true,
	tokenize: tokenizeNonLazyContinuation
};
function tokenizeNonLazyContinuation(effects, ok, nok) {
	const self = this;
	return start;
	function start(code) {
		if (code === null) return nok(code);
		effects.enter("lineEnding");
		effects.consume(code);
		effects.exit("lineEnding");
		return after;
	}
	function after(code) {
		return self.parser.lazy[self.now().line] ? nok(code) : ok(code);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/code-fenced.js
const codeFenced = {
	concrete: true,
	name: "codeFenced",
	tokenize: tokenizeCodeFenced
};
function tokenizeCodeFenced(effects, ok, nok) {
	const self = this;
	const closeStart = {
		partial: true,
		tokenize: tokenizeCloseStart
	};
	let initialPrefix = 0;
	let sizeOpen = 0;
	let marker;
	return start;
	function start(code) {
		return beforeSequenceOpen(code);
	}
	function beforeSequenceOpen(code) {
		const tail = self.events[self.events.length - 1];
		initialPrefix = tail && tail[1].type === "linePrefix" ? tail[2].sliceSerialize(tail[1], true).length : 0;
		marker = code;
		effects.enter("codeFenced");
		effects.enter("codeFencedFence");
		effects.enter("codeFencedFenceSequence");
		return sequenceOpen(code);
	}
	function sequenceOpen(code) {
		if (code === marker) {
			sizeOpen++;
			effects.consume(code);
			return sequenceOpen;
		}
		if (sizeOpen < 3) return nok(code);
		effects.exit("codeFencedFenceSequence");
		return markdownSpace(code) ? factorySpace(effects, infoBefore, "whitespace")(code) : infoBefore(code);
	}
	function infoBefore(code) {
		if (code === null || markdownLineEnding(code)) {
			effects.exit("codeFencedFence");
			return self.interrupt ? ok(code) : effects.check(nonLazyContinuation, atNonLazyBreak, after)(code);
		}
		effects.enter("codeFencedFenceInfo");
		effects.enter("chunkString", { contentType: "string" });
		return info(code);
	}
	function info(code) {
		if (code === null || markdownLineEnding(code)) {
			effects.exit("chunkString");
			effects.exit("codeFencedFenceInfo");
			return infoBefore(code);
		}
		if (markdownSpace(code)) {
			effects.exit("chunkString");
			effects.exit("codeFencedFenceInfo");
			return factorySpace(effects, metaBefore, "whitespace")(code);
		}
		if (code === 96 && code === marker) return nok(code);
		effects.consume(code);
		return info;
	}
	function metaBefore(code) {
		if (code === null || markdownLineEnding(code)) return infoBefore(code);
		effects.enter("codeFencedFenceMeta");
		effects.enter("chunkString", { contentType: "string" });
		return meta(code);
	}
	function meta(code) {
		if (code === null || markdownLineEnding(code)) {
			effects.exit("chunkString");
			effects.exit("codeFencedFenceMeta");
			return infoBefore(code);
		}
		if (code === 96 && code === marker) return nok(code);
		effects.consume(code);
		return meta;
	}
	function atNonLazyBreak(code) {
		return effects.attempt(closeStart, after, contentBefore)(code);
	}
	function contentBefore(code) {
		effects.enter("lineEnding");
		effects.consume(code);
		effects.exit("lineEnding");
		return contentStart;
	}
	function contentStart(code) {
		return initialPrefix > 0 && markdownSpace(code) ? factorySpace(effects, beforeContentChunk, "linePrefix", initialPrefix + 1)(code) : beforeContentChunk(code);
	}
	function beforeContentChunk(code) {
		if (code === null || markdownLineEnding(code)) return effects.check(nonLazyContinuation, atNonLazyBreak, after)(code);
		effects.enter("codeFlowValue");
		return contentChunk(code);
	}
	function contentChunk(code) {
		if (code === null || markdownLineEnding(code)) {
			effects.exit("codeFlowValue");
			return beforeContentChunk(code);
		}
		effects.consume(code);
		return contentChunk;
	}
	function after(code) {
		effects.exit("codeFenced");
		return ok(code);
	}
	function tokenizeCloseStart(effects, ok, nok) {
		let size = 0;
		return startBefore;
		function startBefore(code) {
			effects.enter("lineEnding");
			effects.consume(code);
			effects.exit("lineEnding");
			return start;
		}
		function start(code) {
			effects.enter("codeFencedFence");
			return markdownSpace(code) ? factorySpace(effects, beforeSequenceClose, "linePrefix", self.parser.constructs.disable.null.includes("codeIndented") ? void 0 : 4)(code) : beforeSequenceClose(code);
		}
		function beforeSequenceClose(code) {
			if (code === marker) {
				effects.enter("codeFencedFenceSequence");
				return sequenceClose(code);
			}
			return nok(code);
		}
		function sequenceClose(code) {
			if (code === marker) {
				size++;
				effects.consume(code);
				return sequenceClose;
			}
			if (size >= sizeOpen) {
				effects.exit("codeFencedFenceSequence");
				return markdownSpace(code) ? factorySpace(effects, sequenceCloseAfter, "whitespace")(code) : sequenceCloseAfter(code);
			}
			return nok(code);
		}
		function sequenceCloseAfter(code) {
			if (code === null || markdownLineEnding(code)) {
				effects.exit("codeFencedFence");
				return ok(code);
			}
			return nok(code);
		}
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/code-indented.js
const codeIndented = {
	name: "codeIndented",
	tokenize: tokenizeCodeIndented
};
const furtherStart = {
	partial: true,
	tokenize: tokenizeFurtherStart
};
function tokenizeCodeIndented(effects, ok, nok) {
	return start;
	function start(code) {
		effects.enter("codeIndented");
		return factorySpaceMinMax(effects, atBreak, nok, "linePrefix", 4, 4)(code);
	}
	function atBreak(code) {
		if (code === null) return after(code);
		if (markdownLineEnding(code)) return effects.attempt(furtherStart, atBreak, after)(code);
		effects.enter("codeFlowValue");
		return inside(code);
	}
	function inside(code) {
		if (code === null || markdownLineEnding(code)) {
			effects.exit("codeFlowValue");
			return atBreak(code);
		}
		effects.consume(code);
		return inside;
	}
	function after(code) {
		effects.exit("codeIndented");
		return ok(code);
	}
}
function tokenizeFurtherStart(effects, ok, nok) {
	const self = this;
	return furtherStart;
	function furtherStart(code) {
		if (self.parser.lazy[self.now().line]) return nok(code);
		if (markdownLineEnding(code)) {
			effects.enter("lineEnding");
			effects.consume(code);
			effects.exit("lineEnding");
			return furtherStart;
		}
		return factorySpaceMinMax(effects, ok, onNotEnoughPrefix, "linePrefix", 4, 4)(code);
	}
	function onNotEnoughPrefix(code) {
		return markdownLineEnding(code) ? furtherStart(code) : nok(code);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/code-text.js
const codeText = {
	name: "codeText",
	previous,
	resolve: resolveCodeText,
	tokenize: tokenizeCodeText
};
function resolveCodeText(events) {
	let tailExitIndex = events.length - 4;
	let headEnterIndex = 3;
	let index;
	let enter;
	if ((events[headEnterIndex][1].type === "lineEnding" || events[headEnterIndex][1].type === "space") && (events[tailExitIndex][1].type === "lineEnding" || events[tailExitIndex][1].type === "space")) {
		index = headEnterIndex;
		while (++index < tailExitIndex) if (events[index][1].type === "codeTextData") {
			events[headEnterIndex][1].type = "codeTextPadding";
			events[tailExitIndex][1].type = "codeTextPadding";
			headEnterIndex += 2;
			tailExitIndex -= 2;
			break;
		}
	}
	index = headEnterIndex - 1;
	tailExitIndex++;
	while (++index <= tailExitIndex) if (enter === void 0) {
		if (index !== tailExitIndex && events[index][1].type !== "lineEnding") enter = index;
	} else if (index === tailExitIndex || events[index][1].type === "lineEnding") {
		events[enter][1].type = "codeTextData";
		if (index !== enter + 2) {
			events[enter][1].end = events[index - 1][1].end;
			events.splice(enter + 2, index - enter - 2);
			tailExitIndex -= index - enter - 2;
			index = enter + 2;
		}
		enter = void 0;
	}
	return events;
}
function previous(code) {
	return code !== 96 || this.events[this.events.length - 1][1].type === "characterEscape";
}
function tokenizeCodeText(effects, ok, nok) {
	let sizeOpen = 0;
	let size;
	let token;
	return start;
	function start(code) {
		effects.enter("codeText");
		effects.enter("codeTextSequence");
		return sequenceOpen(code);
	}
	function sequenceOpen(code) {
		if (code === 96) {
			effects.consume(code);
			sizeOpen++;
			return sequenceOpen;
		}
		effects.exit("codeTextSequence");
		return between(code);
	}
	function between(code) {
		if (code === null) return nok(code);
		if (code === 32) {
			effects.enter("space");
			effects.consume(code);
			effects.exit("space");
			return between;
		}
		if (code === 96) {
			token = effects.enter("codeTextSequence");
			size = 0;
			return sequenceClose(code);
		}
		if (markdownLineEnding(code)) {
			effects.enter("lineEnding");
			effects.consume(code);
			effects.exit("lineEnding");
			return between;
		}
		effects.enter("codeTextData");
		return data(code);
	}
	function data(code) {
		if (code === null || code === 32 || code === 96 || markdownLineEnding(code)) {
			effects.exit("codeTextData");
			return between(code);
		}
		effects.consume(code);
		return data;
	}
	function sequenceClose(code) {
		if (code === 96) {
			effects.consume(code);
			size++;
			return sequenceClose;
		}
		if (size === sizeOpen) {
			effects.exit("codeTextSequence");
			effects.exit("codeText");
			return ok(code);
		}
		token.type = "codeTextData";
		return data(code);
	}
}
// node_modules/.pnpm/micromark-util-subtokenize@2.1.0/node_modules/micromark-util-subtokenize/lib/splice-buffer.js
var SpliceBuffer = class {
	constructor(initial) {
		this.left = initial ? [...initial] : [];
		this.right = [];
	}
	get(index) {
		if (index < 0 || index >= this.left.length + this.right.length) throw new RangeError("Cannot access index `" + index + "` in a splice buffer of size `" + (this.left.length + this.right.length) + "`");
		if (index < this.left.length) return this.left[index];
		return this.right[this.right.length - index + this.left.length - 1];
	}
	get length() {
		return this.left.length + this.right.length;
	}
	shift() {
		this.setCursor(0);
		return this.right.pop();
	}
	slice(start, end) {
		const stop = end === null || end === void 0 ? Number.POSITIVE_INFINITY : end;
		if (stop < this.left.length) return this.left.slice(start, stop);
		if (start > this.left.length) return this.right.slice(this.right.length - stop + this.left.length, this.right.length - start + this.left.length).reverse();
		return this.left.slice(start).concat(this.right.slice(this.right.length - stop + this.left.length).reverse());
	}
	splice(start, deleteCount, items) {
		const count = deleteCount || 0;
		this.setCursor(Math.trunc(start));
		const removed = this.right.splice(this.right.length - count, Number.POSITIVE_INFINITY);
		if (items) chunkedPush(this.left, items);
		return removed.reverse();
	}
	pop() {
		this.setCursor(Number.POSITIVE_INFINITY);
		return this.left.pop();
	}
	push(item) {
		this.setCursor(Number.POSITIVE_INFINITY);
		this.left.push(item);
	}
	pushMany(items) {
		this.setCursor(Number.POSITIVE_INFINITY);
		chunkedPush(this.left, items);
	}
	unshift(item) {
		this.setCursor(0);
		this.right.push(item);
	}
	unshiftMany(items) {
		this.setCursor(0);
		chunkedPush(this.right, items.reverse());
	}
	setCursor(n) {
		if (n === this.left.length || n > this.left.length && this.right.length === 0 || n < 0 && this.left.length === 0) return;
		if (n < this.left.length) {
			const removed = this.left.splice(n, Number.POSITIVE_INFINITY);
			chunkedPush(this.right, removed.reverse());
		} else {
			const removed = this.right.splice(this.left.length + this.right.length - n, Number.POSITIVE_INFINITY);
			chunkedPush(this.left, removed.reverse());
		}
	}
};
function chunkedPush(list, right) {
	let chunkStart = 0;
	if (right.length < 1e4) list.push(...right);
	else while (chunkStart < right.length) {
		list.push(...right.slice(chunkStart, chunkStart + 1e4));
		chunkStart += 1e4;
	}
}
// node_modules/.pnpm/micromark-util-subtokenize@2.1.0/node_modules/micromark-util-subtokenize/index.js
function subtokenize(eventsArray) {
	const jumps = {};
	let index = -1;
	let event;
	let lineIndex;
	let otherIndex;
	let otherEvent;
	let parameters;
	let subevents;
	let more;
	const events = new SpliceBuffer(eventsArray);
	while (++index < events.length) {
		while (index in jumps) index = jumps[index];
		event = events.get(index);
		if (index && event[1].type === "chunkFlow" && events.get(index - 1)[1].type === "listItemPrefix") {
			subevents = event[1]._tokenizer.events;
			otherIndex = 0;
			if (otherIndex < subevents.length && subevents[otherIndex][1].type === "lineEndingBlank") otherIndex += 2;
			if (otherIndex < subevents.length && subevents[otherIndex][1].type === "content") while (++otherIndex < subevents.length) {
				if (subevents[otherIndex][1].type === "content") break;
				if (subevents[otherIndex][1].type === "chunkText") {
					subevents[otherIndex][1]._isInFirstContentOfListItem = true;
					otherIndex++;
				}
			}
		}
		if (event[0] === "enter") {
			if (event[1].contentType) {
				Object.assign(jumps, subcontent(events, index));
				index = jumps[index];
				more = true;
			}
		} else if (event[1]._container) {
			otherIndex = index;
			lineIndex = void 0;
			while (otherIndex--) {
				otherEvent = events.get(otherIndex);
				if (otherEvent[1].type === "lineEnding" || otherEvent[1].type === "lineEndingBlank") {
					if (otherEvent[0] === "enter") {
						if (lineIndex) events.get(lineIndex)[1].type = "lineEndingBlank";
						otherEvent[1].type = "lineEnding";
						lineIndex = otherIndex;
					}
				} else if (otherEvent[1].type === "linePrefix" || otherEvent[1].type === "listItemIndent") {} else break;
			}
			if (lineIndex) {
				event[1].end = { ...events.get(lineIndex)[1].start };
				parameters = events.slice(lineIndex, index);
				parameters.unshift(event);
				events.splice(lineIndex, index - lineIndex + 1, parameters);
			}
		}
	}
	splice(eventsArray, 0, Number.POSITIVE_INFINITY, events.slice(0));
	return !more;
}
function subcontent(events, eventIndex) {
	const token = events.get(eventIndex)[1];
	const context = events.get(eventIndex)[2];
	let startPosition = eventIndex - 1;
	const startPositions = [];
	let tokenizer = token._tokenizer;
	if (!tokenizer) {
		tokenizer = context.parser[token.contentType](token.start);
		if (token._contentTypeTextTrailing) tokenizer._contentTypeTextTrailing = true;
	}
	const childEvents = tokenizer.events;
	const jumps = [];
	const gaps = {};
	let stream;
	let previous;
	let index = -1;
	let current = token;
	let adjust = 0;
	let start = 0;
	const breaks = [start];
	while (current) {
		while (events.get(++startPosition)[1] !== current);
		startPositions.push(startPosition);
		if (!current._tokenizer) {
			stream = context.sliceStream(current);
			if (!current.next) stream.push(null);
			if (previous) tokenizer.defineSkip(current.start);
			if (current._isInFirstContentOfListItem) tokenizer._gfmTasklistFirstContentOfListItem = true;
			tokenizer.write(stream);
			if (current._isInFirstContentOfListItem) tokenizer._gfmTasklistFirstContentOfListItem = void 0;
		}
		previous = current;
		current = current.next;
	}
	current = token;
	while (++index < childEvents.length) if (childEvents[index][0] === "exit" && childEvents[index - 1][0] === "enter" && childEvents[index][1].type === childEvents[index - 1][1].type && childEvents[index][1].start.line !== childEvents[index][1].end.line) {
		start = index + 1;
		breaks.push(start);
		current._tokenizer = void 0;
		current.previous = void 0;
		current = current.next;
	}
	tokenizer.events = [];
	if (current) {
		current._tokenizer = void 0;
		current.previous = void 0;
	} else breaks.pop();
	index = breaks.length;
	while (index--) {
		const slice = childEvents.slice(breaks[index], breaks[index + 1]);
		const start = startPositions.pop();
		jumps.push([start, start + slice.length - 1]);
		events.splice(start, 2, slice);
	}
	jumps.reverse();
	index = -1;
	while (++index < jumps.length) {
		gaps[adjust + jumps[index][0]] = adjust + jumps[index][1];
		adjust += jumps[index][1] - jumps[index][0] - 1;
	}
	return gaps;
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/content.js
const content = {
	resolve: resolveContent,
	tokenize: tokenizeContent
};
const continuationConstruct = {
	partial: true,
	tokenize: tokenizeContinuation
};
function resolveContent(events) {
	subtokenize(events);
	return events;
}
function tokenizeContent(effects, ok) {
	let previous;
	return chunkStart;
	function chunkStart(code) {
		effects.enter("content");
		previous = effects.enter("chunkContent", { contentType: "content" });
		return chunkInside(code);
	}
	function chunkInside(code) {
		if (code === null) return contentEnd(code);
		if (markdownLineEnding(code)) return effects.check(continuationConstruct, contentContinue, contentEnd)(code);
		effects.consume(code);
		return chunkInside;
	}
	function contentEnd(code) {
		effects.exit("chunkContent");
		effects.exit("content");
		return ok(code);
	}
	function contentContinue(code) {
		effects.consume(code);
		effects.exit("chunkContent");
		previous.next = effects.enter("chunkContent", {
			contentType: "content",
			previous
		});
		previous = previous.next;
		return chunkInside;
	}
}
function tokenizeContinuation(effects, ok, nok) {
	const self = this;
	return startLookahead;
	function startLookahead(code) {
		effects.exit("chunkContent");
		effects.enter("lineEnding");
		effects.consume(code);
		effects.exit("lineEnding");
		return factorySpace(effects, prefixed, "linePrefix");
	}
	function prefixed(code) {
		if (code === null || markdownLineEnding(code)) return nok(code);
		const tail = self.events[self.events.length - 1];
		if (!self.parser.constructs.disable.null.includes("codeIndented") && tail && tail[1].type === "linePrefix" && tail[2].sliceSerialize(tail[1], true).length >= 4) return ok(code);
		return effects.interrupt(self.parser.constructs.flow, nok, ok)(code);
	}
}
// node_modules/.pnpm/micromark-factory-destination@2.0.1/node_modules/micromark-factory-destination/index.js
function factoryDestination(effects, ok, nok, type, literalType, literalMarkerType, rawType, stringType, max) {
	const limit = max || Number.POSITIVE_INFINITY;
	let balance = 0;
	return start;
	function start(code) {
		if (code === 60) {
			effects.enter(type);
			effects.enter(literalType);
			effects.enter(literalMarkerType);
			effects.consume(code);
			effects.exit(literalMarkerType);
			return enclosedBefore;
		}
		if (code === null || code === 32 || code === 41 || asciiControl(code)) return nok(code);
		effects.enter(type);
		effects.enter(rawType);
		effects.enter(stringType);
		effects.enter("chunkString", { contentType: "string" });
		return raw(code);
	}
	function enclosedBefore(code) {
		if (code === 62) {
			effects.enter(literalMarkerType);
			effects.consume(code);
			effects.exit(literalMarkerType);
			effects.exit(literalType);
			effects.exit(type);
			return ok;
		}
		effects.enter(stringType);
		effects.enter("chunkString", { contentType: "string" });
		return enclosed(code);
	}
	function enclosed(code) {
		if (code === 62) {
			effects.exit("chunkString");
			effects.exit(stringType);
			return enclosedBefore(code);
		}
		if (code === null || code === 60 || markdownLineEnding(code)) return nok(code);
		effects.consume(code);
		return code === 92 ? enclosedEscape : enclosed;
	}
	function enclosedEscape(code) {
		if (code === 60 || code === 62 || code === 92) {
			effects.consume(code);
			return enclosed;
		}
		return enclosed(code);
	}
	function raw(code) {
		if (!balance && (code === null || code === 41 || markdownLineEndingOrSpace(code))) {
			effects.exit("chunkString");
			effects.exit(stringType);
			effects.exit(rawType);
			effects.exit(type);
			return ok(code);
		}
		if (balance < limit && code === 40) {
			effects.consume(code);
			balance++;
			return raw;
		}
		if (code === 41) {
			effects.consume(code);
			balance--;
			return raw;
		}
		if (code === null || code === 32 || code === 40 || asciiControl(code)) return nok(code);
		effects.consume(code);
		return code === 92 ? rawEscape : raw;
	}
	function rawEscape(code) {
		if (code === 40 || code === 41 || code === 92) {
			effects.consume(code);
			return raw;
		}
		return raw(code);
	}
}
// node_modules/.pnpm/micromark-factory-label@2.0.1/node_modules/micromark-factory-label/index.js
function factoryLabel(effects, ok, nok, type, markerType, stringType) {
	const self = this;
	let size = 0;
	let seen;
	return start;
	function start(code) {
		effects.enter(type);
		effects.enter(markerType);
		effects.consume(code);
		effects.exit(markerType);
		effects.enter(stringType);
		return atBreak;
	}
	function atBreak(code) {
		if (size > 999 || code === null || code === 91 || code === 93 && !seen || code === 94 && !size && "_hiddenFootnoteSupport" in self.parser.constructs) return nok(code);
		if (code === 93) {
			effects.exit(stringType);
			effects.enter(markerType);
			effects.consume(code);
			effects.exit(markerType);
			effects.exit(type);
			return ok;
		}
		if (markdownLineEnding(code)) {
			effects.enter("lineEnding");
			effects.consume(code);
			effects.exit("lineEnding");
			return atBreak;
		}
		effects.enter("chunkString", { contentType: "string" });
		return labelInside(code);
	}
	function labelInside(code) {
		if (code === null || code === 91 || code === 93 || markdownLineEnding(code) || size++ > 999) {
			effects.exit("chunkString");
			return atBreak(code);
		}
		effects.consume(code);
		if (!seen) seen = !markdownSpace(code);
		return code === 92 ? labelEscape : labelInside;
	}
	function labelEscape(code) {
		if (code === 91 || code === 92 || code === 93) {
			effects.consume(code);
			size++;
			return labelInside;
		}
		return labelInside(code);
	}
}
// node_modules/.pnpm/micromark-factory-title@2.0.1/node_modules/micromark-factory-title/index.js
function factoryTitle(effects, ok, nok, type, markerType, stringType) {
	let marker;
	return start;
	function start(code) {
		if (code === 34 || code === 39 || code === 40) {
			effects.enter(type);
			effects.enter(markerType);
			effects.consume(code);
			effects.exit(markerType);
			marker = code === 40 ? 41 : code;
			return begin;
		}
		return nok(code);
	}
	function begin(code) {
		if (code === marker) {
			effects.enter(markerType);
			effects.consume(code);
			effects.exit(markerType);
			effects.exit(type);
			return ok;
		}
		effects.enter(stringType);
		return atBreak(code);
	}
	function atBreak(code) {
		if (code === marker) {
			effects.exit(stringType);
			return begin(marker);
		}
		if (code === null) return nok(code);
		if (markdownLineEnding(code)) {
			effects.enter("lineEnding");
			effects.consume(code);
			effects.exit("lineEnding");
			return factorySpace(effects, atBreak, "linePrefix");
		}
		effects.enter("chunkString", { contentType: "string" });
		return inside(code);
	}
	function inside(code) {
		if (code === marker || code === null || markdownLineEnding(code)) {
			effects.exit("chunkString");
			return atBreak(code);
		}
		effects.consume(code);
		return code === 92 ? escape : inside;
	}
	function escape(code) {
		if (code === marker || code === 92) {
			effects.consume(code);
			return inside;
		}
		return inside(code);
	}
}
// node_modules/.pnpm/micromark-factory-whitespace@2.0.1/node_modules/micromark-factory-whitespace/index.js
function factoryWhitespace(effects, ok) {
	let seen;
	return start;
	function start(code) {
		if (markdownLineEnding(code)) {
			effects.enter("lineEnding");
			effects.consume(code);
			effects.exit("lineEnding");
			seen = true;
			return start;
		}
		if (markdownSpace(code)) return factorySpace(effects, start, seen ? "linePrefix" : "lineSuffix")(code);
		return ok(code);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/definition.js
const definition = {
	name: "definition",
	tokenize: tokenizeDefinition
};
const titleBefore = {
	partial: true,
	tokenize: tokenizeTitleBefore
};
function tokenizeDefinition(effects, ok, nok) {
	const self = this;
	let identifier;
	return start;
	function start(code) {
		effects.enter("definition");
		return before(code);
	}
	function before(code) {
		return factoryLabel.call(self, effects, labelAfter, nok, "definitionLabel", "definitionLabelMarker", "definitionLabelString")(code);
	}
	function labelAfter(code) {
		identifier = normalizeIdentifier(self.sliceSerialize(self.events[self.events.length - 1][1]).slice(1, -1));
		if (code === 58) {
			effects.enter("definitionMarker");
			effects.consume(code);
			effects.exit("definitionMarker");
			return markerAfter;
		}
		return nok(code);
	}
	function markerAfter(code) {
		return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, destinationBefore)(code) : destinationBefore(code);
	}
	function destinationBefore(code) {
		return factoryDestination(effects, destinationAfter, nok, "definitionDestination", "definitionDestinationLiteral", "definitionDestinationLiteralMarker", "definitionDestinationRaw", "definitionDestinationString")(code);
	}
	function destinationAfter(code) {
		return effects.attempt(titleBefore, after, after)(code);
	}
	function after(code) {
		return markdownSpace(code) ? factorySpace(effects, afterWhitespace, "whitespace")(code) : afterWhitespace(code);
	}
	function afterWhitespace(code) {
		if (code === null || markdownLineEnding(code)) {
			effects.exit("definition");
			self.parser.defined.push(identifier);
			return ok(code);
		}
		return nok(code);
	}
}
function tokenizeTitleBefore(effects, ok, nok) {
	return titleBefore;
	function titleBefore(code) {
		return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, beforeMarker)(code) : nok(code);
	}
	function beforeMarker(code) {
		return factoryTitle(effects, titleAfter, nok, "definitionTitle", "definitionTitleMarker", "definitionTitleString")(code);
	}
	function titleAfter(code) {
		return markdownSpace(code) ? factorySpace(effects, titleAfterOptionalWhitespace, "whitespace")(code) : titleAfterOptionalWhitespace(code);
	}
	function titleAfterOptionalWhitespace(code) {
		return code === null || markdownLineEnding(code) ? ok(code) : nok(code);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/hard-break-escape.js
const hardBreakEscape = {
	name: "hardBreakEscape",
	tokenize: tokenizeHardBreakEscape
};
function tokenizeHardBreakEscape(effects, ok, nok) {
	return start;
	function start(code) {
		effects.enter("hardBreakEscape");
		effects.consume(code);
		return after;
	}
	function after(code) {
		if (markdownLineEnding(code)) {
			effects.exit("hardBreakEscape");
			return ok(code);
		}
		return nok(code);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/heading-atx.js
const headingAtx = {
	name: "headingAtx",
	resolve: resolveHeadingAtx,
	tokenize: tokenizeHeadingAtx
};
function resolveHeadingAtx(events, context) {
	let contentEnd = events.length - 2;
	let contentStart = 3;
	if (events[contentStart][1].type === "whitespace") contentStart += 2;
	if (contentEnd - 2 > contentStart && events[contentEnd][1].type === "whitespace") contentEnd -= 2;
	if (events[contentEnd][1].type === "atxHeadingSequence" && (contentStart === contentEnd - 1 || contentEnd - 4 > contentStart && events[contentEnd - 2][1].type === "whitespace")) contentEnd -= contentStart + 1 === contentEnd ? 2 : 4;
	if (contentEnd > contentStart) {
		const content = {
			type: "atxHeadingText",
			start: events[contentStart][1].start,
			end: events[contentEnd][1].end
		};
		const text = {
			type: "chunkText",
			start: events[contentStart][1].start,
			end: events[contentEnd][1].end,
			contentType: "text"
		};
		splice(events, contentStart, contentEnd - contentStart + 1, [
			[
				"enter",
				content,
				context
			],
			[
				"enter",
				text,
				context
			],
			[
				"exit",
				text,
				context
			],
			[
				"exit",
				content,
				context
			]
		]);
	}
	return events;
}
function tokenizeHeadingAtx(effects, ok, nok) {
	let size = 0;
	return start;
	function start(code) {
		effects.enter("atxHeading");
		return before(code);
	}
	function before(code) {
		effects.enter("atxHeadingSequence");
		return sequenceOpen(code);
	}
	function sequenceOpen(code) {
		if (code === 35 && size++ < 6) {
			effects.consume(code);
			return sequenceOpen;
		}
		if (code === null || markdownLineEndingOrSpace(code)) {
			effects.exit("atxHeadingSequence");
			return atBreak(code);
		}
		return nok(code);
	}
	function atBreak(code) {
		if (code === 35) {
			effects.enter("atxHeadingSequence");
			return sequenceFurther(code);
		}
		if (code === null || markdownLineEnding(code)) {
			effects.exit("atxHeading");
			return ok(code);
		}
		if (markdownSpace(code)) return factorySpace(effects, atBreak, "whitespace")(code);
		effects.enter("atxHeadingText");
		return data(code);
	}
	function sequenceFurther(code) {
		if (code === 35) {
			effects.consume(code);
			return sequenceFurther;
		}
		effects.exit("atxHeadingSequence");
		return atBreak(code);
	}
	function data(code) {
		if (code === null || code === 35 || markdownLineEndingOrSpace(code)) {
			effects.exit("atxHeadingText");
			return atBreak(code);
		}
		effects.consume(code);
		return data;
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/html-flow.js
const htmlFlow = {
	concrete: true,
	name: "htmlFlow",
	resolveTo: resolveToHtmlFlow,
	tokenize: tokenizeHtmlFlow
};
const blankLineBefore = {
	partial: true,
	tokenize: tokenizeBlankLineBefore
};
function resolveToHtmlFlow(events) {
	let index = events.length;
	while (index--) if (events[index][0] === "enter" && events[index][1].type === "htmlFlow") break;
	if (index > 1 && events[index - 2][1].type === "linePrefix") {
		events[index][1].start = events[index - 2][1].start;
		events[index + 1][1].start = events[index - 2][1].start;
		events.splice(index - 2, 2);
	}
	return events;
}
function tokenizeHtmlFlow(effects, ok, nok) {
	const self = this;
	let marker;
	let closingTag;
	let buffer;
	let index;
	let markerB;
	return start;
	function start(code) {
		return before(code);
	}
	function before(code) {
		effects.enter("htmlFlow");
		effects.enter("htmlFlowData");
		effects.consume(code);
		return open;
	}
	function open(code) {
		if (code === 33) {
			effects.consume(code);
			return declarationOpen;
		}
		if (code === 47) {
			effects.consume(code);
			closingTag = true;
			return tagCloseStart;
		}
		if (code === 63) {
			effects.consume(code);
			marker = 3;
			return self.interrupt ? ok : continuationDeclarationInside;
		}
		if (asciiAlpha(code)) {
			effects.consume(code);
			buffer = String.fromCharCode(code);
			return tagName;
		}
		return nok(code);
	}
	function declarationOpen(code) {
		if (code === 45) {
			effects.consume(code);
			marker = 2;
			return commentOpenInside;
		}
		if (code === 91) {
			effects.consume(code);
			marker = 5;
			index = 0;
			return cdataOpenInside;
		}
		if (asciiAlpha(code)) {
			effects.consume(code);
			marker = 4;
			return self.interrupt ? ok : continuationDeclarationInside;
		}
		return nok(code);
	}
	function commentOpenInside(code) {
		if (code === 45) {
			effects.consume(code);
			return self.interrupt ? ok : continuationDeclarationInside;
		}
		return nok(code);
	}
	function cdataOpenInside(code) {
		if (code === "CDATA[".charCodeAt(index++)) {
			effects.consume(code);
			if (index === 6) return self.interrupt ? ok : continuation;
			return cdataOpenInside;
		}
		return nok(code);
	}
	function tagCloseStart(code) {
		if (asciiAlpha(code)) {
			effects.consume(code);
			buffer = String.fromCharCode(code);
			return tagName;
		}
		return nok(code);
	}
	function tagName(code) {
		if (code === null || code === 47 || code === 62 || markdownLineEndingOrSpace(code)) {
			const slash = code === 47;
			const name = buffer.toLowerCase();
			if (!slash && !closingTag && htmlRawNames.includes(name)) {
				marker = 1;
				return self.interrupt ? ok(code) : continuation(code);
			}
			if (htmlBlockNames.includes(buffer.toLowerCase())) {
				marker = 6;
				if (slash) {
					effects.consume(code);
					return basicSelfClosing;
				}
				return self.interrupt ? ok(code) : continuation(code);
			}
			marker = 7;
			return self.interrupt && !self.parser.lazy[self.now().line] ? nok(code) : closingTag ? completeClosingTagAfter(code) : completeAttributeNameBefore(code);
		}
		if (code === 45 || asciiAlphanumeric(code)) {
			effects.consume(code);
			buffer += String.fromCharCode(code);
			return tagName;
		}
		return nok(code);
	}
	function basicSelfClosing(code) {
		if (code === 62) {
			effects.consume(code);
			return self.interrupt ? ok : continuation;
		}
		return nok(code);
	}
	function completeClosingTagAfter(code) {
		if (markdownSpace(code)) {
			effects.consume(code);
			return completeClosingTagAfter;
		}
		return completeEnd(code);
	}
	function completeAttributeNameBefore(code) {
		if (code === 47) {
			effects.consume(code);
			return completeEnd;
		}
		if (code === 58 || code === 95 || asciiAlpha(code)) {
			effects.consume(code);
			return completeAttributeName;
		}
		if (markdownSpace(code)) {
			effects.consume(code);
			return completeAttributeNameBefore;
		}
		return completeEnd(code);
	}
	function completeAttributeName(code) {
		if (code === 45 || code === 46 || code === 58 || code === 95 || asciiAlphanumeric(code)) {
			effects.consume(code);
			return completeAttributeName;
		}
		return completeAttributeNameAfter(code);
	}
	function completeAttributeNameAfter(code) {
		if (code === 61) {
			effects.consume(code);
			return completeAttributeValueBefore;
		}
		if (markdownSpace(code)) {
			effects.consume(code);
			return completeAttributeNameAfter;
		}
		return completeAttributeNameBefore(code);
	}
	function completeAttributeValueBefore(code) {
		if (code === null || code === 60 || code === 61 || code === 62 || code === 96) return nok(code);
		if (code === 34 || code === 39) {
			effects.consume(code);
			markerB = code;
			return completeAttributeValueQuoted;
		}
		if (markdownSpace(code)) {
			effects.consume(code);
			return completeAttributeValueBefore;
		}
		return completeAttributeValueUnquoted(code);
	}
	function completeAttributeValueQuoted(code) {
		if (code === markerB) {
			effects.consume(code);
			markerB = null;
			return completeAttributeValueQuotedAfter;
		}
		if (code === null || markdownLineEnding(code)) return nok(code);
		effects.consume(code);
		return completeAttributeValueQuoted;
	}
	function completeAttributeValueUnquoted(code) {
		if (code === null || code === 34 || code === 39 || code === 47 || code === 60 || code === 61 || code === 62 || code === 96 || markdownLineEndingOrSpace(code)) return completeAttributeNameAfter(code);
		effects.consume(code);
		return completeAttributeValueUnquoted;
	}
	function completeAttributeValueQuotedAfter(code) {
		if (code === 47 || code === 62 || markdownSpace(code)) return completeAttributeNameBefore(code);
		return nok(code);
	}
	function completeEnd(code) {
		if (code === 62) {
			effects.consume(code);
			return completeAfter;
		}
		return nok(code);
	}
	function completeAfter(code) {
		if (code === null || markdownLineEnding(code)) return continuation(code);
		if (markdownSpace(code)) {
			effects.consume(code);
			return completeAfter;
		}
		return nok(code);
	}
	function continuation(code) {
		if (code === 45 && marker === 2) {
			effects.consume(code);
			return continuationCommentInside;
		}
		if (code === 60 && marker === 1) {
			effects.consume(code);
			return continuationRawTagOpen;
		}
		if (code === 62 && marker === 4) {
			effects.consume(code);
			return continuationClose;
		}
		if (code === 63 && marker === 3) {
			effects.consume(code);
			return continuationDeclarationInside;
		}
		if (code === 93 && marker === 5) {
			effects.consume(code);
			return continuationCdataInside;
		}
		if (markdownLineEnding(code) && (marker === 6 || marker === 7)) {
			effects.exit("htmlFlowData");
			return effects.check(blankLineBefore, continuationAfter, continuationStart)(code);
		}
		if (code === null || markdownLineEnding(code)) {
			effects.exit("htmlFlowData");
			return continuationStart(code);
		}
		effects.consume(code);
		return continuation;
	}
	function continuationStart(code) {
		return effects.check(nonLazyContinuation, continuationStartNonLazy, continuationAfter)(code);
	}
	function continuationStartNonLazy(code) {
		effects.enter("lineEnding");
		effects.consume(code);
		effects.exit("lineEnding");
		return continuationBefore;
	}
	function continuationBefore(code) {
		if (code === null || markdownLineEnding(code)) return continuationStart(code);
		effects.enter("htmlFlowData");
		return continuation(code);
	}
	function continuationCommentInside(code) {
		if (code === 45) {
			effects.consume(code);
			return continuationDeclarationInside;
		}
		return continuation(code);
	}
	function continuationRawTagOpen(code) {
		if (code === 47) {
			effects.consume(code);
			buffer = "";
			return continuationRawEndTag;
		}
		return continuation(code);
	}
	function continuationRawEndTag(code) {
		if (code === 62) {
			const name = buffer.toLowerCase();
			if (htmlRawNames.includes(name)) {
				effects.consume(code);
				return continuationClose;
			}
			return continuation(code);
		}
		if (asciiAlpha(code) && buffer.length < 8) {
			effects.consume(code);
			buffer += String.fromCharCode(code);
			return continuationRawEndTag;
		}
		return continuation(code);
	}
	function continuationCdataInside(code) {
		if (code === 93) {
			effects.consume(code);
			return continuationDeclarationInside;
		}
		return continuation(code);
	}
	function continuationDeclarationInside(code) {
		if (code === 62) {
			effects.consume(code);
			return continuationClose;
		}
		if (code === 45 && marker === 2) {
			effects.consume(code);
			return continuationDeclarationInside;
		}
		return continuation(code);
	}
	function continuationClose(code) {
		if (code === null || markdownLineEnding(code)) {
			effects.exit("htmlFlowData");
			return continuationAfter(code);
		}
		effects.consume(code);
		return continuationClose;
	}
	function continuationAfter(code) {
		effects.exit("htmlFlow");
		return ok(code);
	}
}
function tokenizeBlankLineBefore(effects, ok, nok) {
	return start;
	function start(code) {
		effects.enter("lineEnding");
		effects.consume(code);
		effects.exit("lineEnding");
		return effects.attempt(blankLine, ok, nok);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/html-text.js
const htmlText = {
	name: "htmlText",
	tokenize: tokenizeHtmlText
};
function tokenizeHtmlText(effects, ok, nok) {
	const self = this;
	let marker;
	let index;
	let returnState;
	return start;
	function start(code) {
		effects.enter("htmlText");
		effects.enter("htmlTextData");
		effects.consume(code);
		return open;
	}
	function open(code) {
		if (code === 33) {
			effects.consume(code);
			return declarationOpen;
		}
		if (code === 47) {
			effects.consume(code);
			return tagCloseStart;
		}
		if (code === 63) {
			effects.consume(code);
			return instruction;
		}
		if (asciiAlpha(code)) {
			effects.consume(code);
			return tagOpen;
		}
		return nok(code);
	}
	function declarationOpen(code) {
		if (code === 45) {
			effects.consume(code);
			return commentOpenInside;
		}
		if (code === 91) {
			effects.consume(code);
			index = 0;
			return cdataOpenInside;
		}
		if (asciiAlpha(code)) {
			effects.consume(code);
			return declaration;
		}
		return nok(code);
	}
	function commentOpenInside(code) {
		if (code === 45) {
			effects.consume(code);
			return commentEnd;
		}
		return nok(code);
	}
	function comment(code) {
		if (code === null) return nok(code);
		if (code === 45) {
			effects.consume(code);
			return commentClose;
		}
		if (markdownLineEnding(code)) {
			returnState = comment;
			return lineEndingBefore(code);
		}
		effects.consume(code);
		return comment;
	}
	function commentClose(code) {
		if (code === 45) {
			effects.consume(code);
			return commentEnd;
		}
		return comment(code);
	}
	function commentEnd(code) {
		return code === 62 ? end(code) : code === 45 ? commentClose(code) : comment(code);
	}
	function cdataOpenInside(code) {
		if (code === "CDATA[".charCodeAt(index++)) {
			effects.consume(code);
			return index === 6 ? cdata : cdataOpenInside;
		}
		return nok(code);
	}
	function cdata(code) {
		if (code === null) return nok(code);
		if (code === 93) {
			effects.consume(code);
			return cdataClose;
		}
		if (markdownLineEnding(code)) {
			returnState = cdata;
			return lineEndingBefore(code);
		}
		effects.consume(code);
		return cdata;
	}
	function cdataClose(code) {
		if (code === 93) {
			effects.consume(code);
			return cdataEnd;
		}
		return cdata(code);
	}
	function cdataEnd(code) {
		if (code === 62) return end(code);
		if (code === 93) {
			effects.consume(code);
			return cdataEnd;
		}
		return cdata(code);
	}
	function declaration(code) {
		if (code === null || code === 62) return end(code);
		if (markdownLineEnding(code)) {
			returnState = declaration;
			return lineEndingBefore(code);
		}
		effects.consume(code);
		return declaration;
	}
	function instruction(code) {
		if (code === null) return nok(code);
		if (code === 63) {
			effects.consume(code);
			return instructionClose;
		}
		if (markdownLineEnding(code)) {
			returnState = instruction;
			return lineEndingBefore(code);
		}
		effects.consume(code);
		return instruction;
	}
	function instructionClose(code) {
		return code === 62 ? end(code) : instruction(code);
	}
	function tagCloseStart(code) {
		if (asciiAlpha(code)) {
			effects.consume(code);
			return tagClose;
		}
		return nok(code);
	}
	function tagClose(code) {
		if (code === 45 || asciiAlphanumeric(code)) {
			effects.consume(code);
			return tagClose;
		}
		return tagCloseBetween(code);
	}
	function tagCloseBetween(code) {
		if (markdownLineEnding(code)) {
			returnState = tagCloseBetween;
			return lineEndingBefore(code);
		}
		if (markdownSpace(code)) {
			effects.consume(code);
			return tagCloseBetween;
		}
		return end(code);
	}
	function tagOpen(code) {
		if (code === 45 || asciiAlphanumeric(code)) {
			effects.consume(code);
			return tagOpen;
		}
		if (code === 47 || code === 62 || markdownLineEndingOrSpace(code)) return tagOpenBetween(code);
		return nok(code);
	}
	function tagOpenBetween(code) {
		if (code === 47) {
			effects.consume(code);
			return end;
		}
		if (code === 58 || code === 95 || asciiAlpha(code)) {
			effects.consume(code);
			return tagOpenAttributeName;
		}
		if (markdownLineEnding(code)) {
			returnState = tagOpenBetween;
			return lineEndingBefore(code);
		}
		if (markdownSpace(code)) {
			effects.consume(code);
			return tagOpenBetween;
		}
		return end(code);
	}
	function tagOpenAttributeName(code) {
		if (code === 45 || code === 46 || code === 58 || code === 95 || asciiAlphanumeric(code)) {
			effects.consume(code);
			return tagOpenAttributeName;
		}
		return tagOpenAttributeNameAfter(code);
	}
	function tagOpenAttributeNameAfter(code) {
		if (code === 61) {
			effects.consume(code);
			return tagOpenAttributeValueBefore;
		}
		if (markdownLineEnding(code)) {
			returnState = tagOpenAttributeNameAfter;
			return lineEndingBefore(code);
		}
		if (markdownSpace(code)) {
			effects.consume(code);
			return tagOpenAttributeNameAfter;
		}
		return tagOpenBetween(code);
	}
	function tagOpenAttributeValueBefore(code) {
		if (code === null || code === 60 || code === 61 || code === 62 || code === 96) return nok(code);
		if (code === 34 || code === 39) {
			effects.consume(code);
			marker = code;
			return tagOpenAttributeValueQuoted;
		}
		if (markdownLineEnding(code)) {
			returnState = tagOpenAttributeValueBefore;
			return lineEndingBefore(code);
		}
		if (markdownSpace(code)) {
			effects.consume(code);
			return tagOpenAttributeValueBefore;
		}
		effects.consume(code);
		return tagOpenAttributeValueUnquoted;
	}
	function tagOpenAttributeValueQuoted(code) {
		if (code === marker) {
			effects.consume(code);
			marker = void 0;
			return tagOpenAttributeValueQuotedAfter;
		}
		if (code === null) return nok(code);
		if (markdownLineEnding(code)) {
			returnState = tagOpenAttributeValueQuoted;
			return lineEndingBefore(code);
		}
		effects.consume(code);
		return tagOpenAttributeValueQuoted;
	}
	function tagOpenAttributeValueUnquoted(code) {
		if (code === null || code === 34 || code === 39 || code === 60 || code === 61 || code === 96) return nok(code);
		if (code === 47 || code === 62 || markdownLineEndingOrSpace(code)) return tagOpenBetween(code);
		effects.consume(code);
		return tagOpenAttributeValueUnquoted;
	}
	function tagOpenAttributeValueQuotedAfter(code) {
		if (code === 47 || code === 62 || markdownLineEndingOrSpace(code)) return tagOpenBetween(code);
		return nok(code);
	}
	function end(code) {
		if (code === 62) {
			effects.consume(code);
			effects.exit("htmlTextData");
			effects.exit("htmlText");
			return ok;
		}
		return nok(code);
	}
	function lineEndingBefore(code) {
		effects.exit("htmlTextData");
		effects.enter("lineEnding");
		effects.consume(code);
		effects.exit("lineEnding");
		return lineEndingAfter;
	}
	function lineEndingAfter(code) {
		return markdownSpace(code) ? factorySpace(effects, lineEndingAfterPrefix, "linePrefix", self.parser.constructs.disable.null.includes("codeIndented") ? void 0 : 4)(code) : lineEndingAfterPrefix(code);
	}
	function lineEndingAfterPrefix(code) {
		effects.enter("htmlTextData");
		return returnState(code);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/label-end.js
const labelEnd = {
	name: "labelEnd",
	resolveAll: resolveAllLabelEnd,
	resolveTo: resolveToLabelEnd,
	tokenize: tokenizeLabelEnd
};
const resourceConstruct = { tokenize: tokenizeResource };
const referenceFullConstruct = { tokenize: tokenizeReferenceFull };
const referenceCollapsedConstruct = { tokenize: tokenizeReferenceCollapsed };
function resolveAllLabelEnd(events) {
	let index = -1;
	const newEvents = [];
	while (++index < events.length) {
		const token = events[index][1];
		newEvents.push(events[index]);
		if (token.type === "labelImage" || token.type === "labelLink" || token.type === "labelEnd") {
			const offset = token.type === "labelImage" ? 4 : 2;
			token.type = "data";
			index += offset;
		}
	}
	if (events.length !== newEvents.length) splice(events, 0, events.length, newEvents);
	return events;
}
function resolveToLabelEnd(events, context) {
	let index = events.length;
	let offset = 0;
	let open;
	let close;
	let media;
	while (index--) {
		const token = events[index][1];
		if (open) {
			if (token.type === "link" || token.type === "labelLink" && token._inactive) break;
			if (events[index][0] === "enter" && token.type === "labelLink") token._inactive = true;
		} else if (close) {
			if (events[index][0] === "enter" && (token.type === "labelImage" || token.type === "labelLink") && !token._balanced) {
				open = index;
				if (token.type !== "labelLink") {
					offset = 2;
					break;
				}
			}
		} else if (token.type === "labelEnd") close = index;
	}
	const group = {
		type: events[open][1].type === "labelLink" ? "link" : "image",
		start: { ...events[open][1].start },
		end: { ...events[events.length - 1][1].end }
	};
	const label = {
		type: "label",
		start: { ...events[open][1].start },
		end: { ...events[close][1].end }
	};
	const text = {
		type: "labelText",
		start: { ...events[open + offset + 2][1].end },
		end: { ...events[close - 2][1].start }
	};
	media = [[
		"enter",
		group,
		context
	], [
		"enter",
		label,
		context
	]];
	media = push(media, events.slice(open + 1, open + offset + 3));
	media = push(media, [[
		"enter",
		text,
		context
	]]);
	media = push(media, resolveAll(context.parser.constructs.insideSpan.null, events.slice(open + offset + 4, close - 3), context));
	media = push(media, [
		[
			"exit",
			text,
			context
		],
		events[close - 2],
		events[close - 1],
		[
			"exit",
			label,
			context
		]
	]);
	media = push(media, events.slice(close + 1));
	media = push(media, [[
		"exit",
		group,
		context
	]]);
	splice(events, open, events.length, media);
	return events;
}
function tokenizeLabelEnd(effects, ok, nok) {
	const self = this;
	const labelStarts = self._labelStarts;
	let labelStart;
	let defined;
	if (labelStarts) {
		while (labelStarts.length > 0 && labelStarts[labelStarts.length - 1]._balanced) labelStarts.pop();
		labelStart = labelStarts[labelStarts.length - 1];
	}
	return start;
	function start(code) {
		if (!labelStart) return nok(code);
		if (labelStart._inactive) return labelEndNok(code);
		defined = self.parser.defined.includes(normalizeIdentifier(self.sliceSerialize({
			start: labelStart.end,
			end: self.now()
		})));
		effects.enter("labelEnd");
		effects.enter("labelMarker");
		effects.consume(code);
		effects.exit("labelMarker");
		effects.exit("labelEnd");
		return after;
	}
	function after(code) {
		if (code === 40) return effects.attempt(resourceConstruct, labelEndOk, defined ? labelEndOk : labelEndNok)(code);
		if (code === 91) return effects.attempt(referenceFullConstruct, labelEndOk, defined ? referenceNotFull : labelEndNok)(code);
		return defined ? labelEndOk(code) : labelEndNok(code);
	}
	function referenceNotFull(code) {
		return effects.attempt(referenceCollapsedConstruct, labelEndOk, labelEndNok)(code);
	}
	function labelEndOk(code) {
		labelStarts.pop();
		return ok(code);
	}
	function labelEndNok(code) {
		labelStart._balanced = true;
		return nok(code);
	}
}
function tokenizeResource(effects, ok, nok) {
	return resourceStart;
	function resourceStart(code) {
		effects.enter("resource");
		effects.enter("resourceMarker");
		effects.consume(code);
		effects.exit("resourceMarker");
		return resourceBefore;
	}
	function resourceBefore(code) {
		return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, resourceOpen)(code) : resourceOpen(code);
	}
	function resourceOpen(code) {
		if (code === 41) return resourceEnd(code);
		return factoryDestination(effects, resourceDestinationAfter, resourceDestinationMissing, "resourceDestination", "resourceDestinationLiteral", "resourceDestinationLiteralMarker", "resourceDestinationRaw", "resourceDestinationString", 32)(code);
	}
	function resourceDestinationAfter(code) {
		return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, resourceBetween)(code) : resourceEnd(code);
	}
	function resourceDestinationMissing(code) {
		return nok(code);
	}
	function resourceBetween(code) {
		if (code === 34 || code === 39 || code === 40) return factoryTitle(effects, resourceTitleAfter, nok, "resourceTitle", "resourceTitleMarker", "resourceTitleString")(code);
		return resourceEnd(code);
	}
	function resourceTitleAfter(code) {
		return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, resourceEnd)(code) : resourceEnd(code);
	}
	function resourceEnd(code) {
		if (code === 41) {
			effects.enter("resourceMarker");
			effects.consume(code);
			effects.exit("resourceMarker");
			effects.exit("resource");
			return ok;
		}
		return nok(code);
	}
}
function tokenizeReferenceFull(effects, ok, nok) {
	const self = this;
	return referenceFull;
	function referenceFull(code) {
		return factoryLabel.call(self, effects, referenceFullAfter, referenceFullMissing, "reference", "referenceMarker", "referenceString")(code);
	}
	function referenceFullAfter(code) {
		return self.parser.defined.includes(normalizeIdentifier(self.sliceSerialize(self.events[self.events.length - 1][1]).slice(1, -1))) ? ok(code) : nok(code);
	}
	function referenceFullMissing(code) {
		return nok(code);
	}
}
function tokenizeReferenceCollapsed(effects, ok, nok) {
	return referenceCollapsedStart;
	function referenceCollapsedStart(code) {
		effects.enter("reference");
		effects.enter("referenceMarker");
		effects.consume(code);
		effects.exit("referenceMarker");
		return referenceCollapsedOpen;
	}
	function referenceCollapsedOpen(code) {
		if (code === 93) {
			effects.enter("referenceMarker");
			effects.consume(code);
			effects.exit("referenceMarker");
			effects.exit("reference");
			return ok;
		}
		return nok(code);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/label-start-image.js
const labelStartImage = {
	name: "labelStartImage",
	resolveAll: labelEnd.resolveAll,
	tokenize: tokenizeLabelStartImage
};
function tokenizeLabelStartImage(effects, ok, nok) {
	const self = this;
	let labelImage;
	return start;
	function start(code) {
		effects.enter("labelImage");
		effects.enter("labelImageMarker");
		effects.consume(code);
		effects.exit("labelImageMarker");
		return open;
	}
	function open(code) {
		if (code === 91) {
			effects.enter("labelMarker");
			effects.consume(code);
			effects.exit("labelMarker");
			labelImage = effects.exit("labelImage");
			return after;
		}
		return nok(code);
	}
	function after(code) {
		if (code === 94 && "_hiddenFootnoteSupport" in self.parser.constructs) return nok(code);
		self._labelStarts = self._labelStarts || [];
		self._labelStarts.push(labelImage);
		return ok(code);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/label-start-link.js
const labelStartLink = {
	name: "labelStartLink",
	resolveAll: labelEnd.resolveAll,
	tokenize: tokenizeLabelStartLink
};
function tokenizeLabelStartLink(effects, ok, nok) {
	const self = this;
	let labelLink;
	return start;
	function start(code) {
		effects.enter("labelLink");
		effects.enter("labelMarker");
		effects.consume(code);
		effects.exit("labelMarker");
		labelLink = effects.exit("labelLink");
		return after;
	}
	function after(code) {
		if (code === 94 && "_hiddenFootnoteSupport" in self.parser.constructs) return nok(code);
		self._labelStarts = self._labelStarts || [];
		self._labelStarts.push(labelLink);
		return ok(code);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/line-ending.js
const lineEnding = {
	name: "lineEnding",
	tokenize: tokenizeLineEnding
};
function tokenizeLineEnding(effects, ok) {
	return start;
	function start(code) {
		effects.enter("lineEnding");
		effects.consume(code);
		effects.exit("lineEnding");
		return factorySpace(effects, ok, "linePrefix");
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/thematic-break.js
const thematicBreak = {
	name: "thematicBreak",
	tokenize: tokenizeThematicBreak
};
function tokenizeThematicBreak(effects, ok, nok) {
	let size = 0;
	let marker;
	return start;
	function start(code) {
		effects.enter("thematicBreak");
		return before(code);
	}
	function before(code) {
		marker = code;
		return atBreak(code);
	}
	function atBreak(code) {
		if (code === marker) {
			effects.enter("thematicBreakSequence");
			return sequence(code);
		}
		if (size >= 3 && (code === null || markdownLineEnding(code))) {
			effects.exit("thematicBreak");
			return ok(code);
		}
		return nok(code);
	}
	function sequence(code) {
		if (code === marker) {
			effects.consume(code);
			size++;
			return sequence;
		}
		effects.exit("thematicBreakSequence");
		return markdownSpace(code) ? factorySpace(effects, atBreak, "whitespace")(code) : atBreak(code);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/list.js
const list = {
	continuation: { tokenize: tokenizeListContinuation },
	exit: tokenizeListEnd,
	name: "list",
	tokenize: tokenizeListStart
};
const listItemPrefixWhitespaceConstruct = {
	partial: true,
	tokenize: tokenizeListItemPrefixWhitespace
};
const indentConstruct = {
	partial: true,
	tokenize: tokenizeIndent
};
function tokenizeListStart(effects, ok, nok) {
	const self = this;
	const tail = self.events[self.events.length - 1];
	let initialSize = tail && tail[1].type === "linePrefix" ? tail[2].sliceSerialize(tail[1], true).length : 0;
	let size = 0;
	return start;
	function start(code) {
		const kind = self.containerState.type || (code === 42 || code === 43 || code === 45 ? "listUnordered" : "listOrdered");
		if (kind === "listUnordered" ? !self.containerState.marker || code === self.containerState.marker : asciiDigit(code)) {
			if (!self.containerState.type) {
				self.containerState.type = kind;
				effects.enter(kind, { _container: true });
			}
			if (kind === "listUnordered") {
				effects.enter("listItemPrefix");
				return code === 42 || code === 45 ? effects.check(thematicBreak, nok, atMarker)(code) : atMarker(code);
			}
			if (!self.interrupt || code === 49) {
				effects.enter("listItemPrefix");
				effects.enter("listItemValue");
				return inside(code);
			}
		}
		return nok(code);
	}
	function inside(code) {
		if (asciiDigit(code) && ++size < 10) {
			effects.consume(code);
			return inside;
		}
		if ((!self.interrupt || size < 2) && (self.containerState.marker ? code === self.containerState.marker : code === 41 || code === 46)) {
			effects.exit("listItemValue");
			return atMarker(code);
		}
		return nok(code);
	}
	function atMarker(code) {
		effects.enter("listItemMarker");
		effects.consume(code);
		effects.exit("listItemMarker");
		self.containerState.marker = self.containerState.marker || code;
		return effects.check(blankLine, self.interrupt ? nok : onBlank, effects.attempt(listItemPrefixWhitespaceConstruct, endOfPrefix, otherPrefix));
	}
	function onBlank(code) {
		self.containerState.initialBlankLine = true;
		initialSize++;
		return endOfPrefix(code);
	}
	function otherPrefix(code) {
		if (markdownSpace(code)) {
			effects.enter("listItemPrefixWhitespace");
			effects.consume(code);
			effects.exit("listItemPrefixWhitespace");
			return endOfPrefix;
		}
		return nok(code);
	}
	function endOfPrefix(code) {
		self.containerState.size = initialSize + self.sliceSerialize(effects.exit("listItemPrefix"), true).length;
		return ok(code);
	}
}
function tokenizeListContinuation(effects, ok, nok) {
	const self = this;
	self.containerState._closeFlow = void 0;
	return effects.check(blankLine, onBlank, notBlank);
	function onBlank(code) {
		self.containerState.furtherBlankLines = self.containerState.furtherBlankLines || self.containerState.initialBlankLine;
		return factorySpace(effects, ok, "listItemIndent", self.containerState.size + 1)(code);
	}
	function notBlank(code) {
		if (self.containerState.furtherBlankLines || !markdownSpace(code)) {
			self.containerState.furtherBlankLines = void 0;
			self.containerState.initialBlankLine = void 0;
			return notInCurrentItem(code);
		}
		self.containerState.furtherBlankLines = void 0;
		self.containerState.initialBlankLine = void 0;
		return effects.attempt(indentConstruct, ok, notInCurrentItem)(code);
	}
	function notInCurrentItem(code) {
		self.containerState._closeFlow = true;
		self.interrupt = void 0;
		return factorySpace(effects, effects.attempt(list, ok, nok), "linePrefix", self.parser.constructs.disable.null.includes("codeIndented") ? void 0 : 4)(code);
	}
}
function tokenizeIndent(effects, ok, nok) {
	const self = this;
	return factorySpace(effects, afterPrefix, "listItemIndent", self.containerState.size + 1);
	function afterPrefix(code) {
		const tail = self.events[self.events.length - 1];
		return tail && tail[1].type === "listItemIndent" && tail[2].sliceSerialize(tail[1], true).length === self.containerState.size ? ok(code) : nok(code);
	}
}
function tokenizeListEnd(effects) {
	effects.exit(this.containerState.type);
}
function tokenizeListItemPrefixWhitespace(effects, ok, nok) {
	const self = this;
	return factorySpace(effects, afterPrefix, "listItemPrefixWhitespace", self.parser.constructs.disable.null.includes("codeIndented") ? void 0 : 5);
	function afterPrefix(code) {
		const tail = self.events[self.events.length - 1];
		return !markdownSpace(code) && tail && tail[1].type === "listItemPrefixWhitespace" ? ok(code) : nok(code);
	}
}
// node_modules/.pnpm/micromark-core-commonmark@2.0.4/node_modules/micromark-core-commonmark/lib/setext-underline.js
const setextUnderline = {
	name: "setextUnderline",
	resolveTo: resolveToSetextUnderline,
	tokenize: tokenizeSetextUnderline
};
function resolveToSetextUnderline(events, context) {
	const editMap = new EditMap();
	let index = events.length;
	let content;
	let text;
	let definition;
	while (index--) if (events[index][0] === "enter") {
		if (events[index][1].type === "content") {
			content = index;
			break;
		}
		if (events[index][1].type === "paragraph") text = index;
	} else {
		if (events[index][1].type === "content") editMap.add(index, 1, []);
		if (!definition && events[index][1].type === "definition") definition = index;
	}
	const heading = {
		type: "setextHeading",
		start: { ...events[content][1].start },
		end: { ...events[events.length - 1][1].end }
	};
	events[text][1].type = "setextHeadingText";
	if (definition) {
		editMap.add(text, 0, [[
			"enter",
			heading,
			context
		]]);
		editMap.add(definition + 1, 0, [[
			"exit",
			events[content][1],
			context
		]]);
		events[content][1].end = { ...events[definition][1].end };
	} else events[content][1] = heading;
	editMap.add(events.length, 0, [[
		"exit",
		heading,
		context
	]]);
	editMap.consume(events);
	return events;
}
function tokenizeSetextUnderline(effects, ok, nok) {
	const self = this;
	let marker;
	return start;
	function start(code) {
		let index = self.events.length;
		let paragraph;
		while (index--) if (self.events[index][1].type !== "lineEnding" && self.events[index][1].type !== "linePrefix" && self.events[index][1].type !== "content") {
			paragraph = self.events[index][1].type === "paragraph";
			break;
		}
		if (!self.parser.lazy[self.now().line] && (self.interrupt || paragraph)) {
			effects.enter("setextHeadingLine");
			marker = code;
			return before(code);
		}
		return nok(code);
	}
	function before(code) {
		effects.enter("setextHeadingLineSequence");
		return inside(code);
	}
	function inside(code) {
		if (code === marker) {
			effects.consume(code);
			return inside;
		}
		effects.exit("setextHeadingLineSequence");
		return markdownSpace(code) ? factorySpace(effects, after, "lineSuffix")(code) : after(code);
	}
	function after(code) {
		if (code === null || markdownLineEnding(code)) {
			effects.exit("setextHeadingLine");
			return ok(code);
		}
		return nok(code);
	}
}
// node_modules/.pnpm/micromark@4.0.3_supports-color@7.2.0/node_modules/micromark/lib/initialize/flow.js
const flow$1 = { tokenize: initializeFlow };
function initializeFlow(effects) {
	const self = this;
	const initial = effects.attempt(blankLine, atBlankEnding, effects.attempt(this.parser.constructs.flowInitial, afterConstruct, factorySpace(effects, effects.attempt(this.parser.constructs.flow, afterConstruct, effects.attempt(content, afterConstruct)), "linePrefix")));
	return initial;
	function atBlankEnding(code) {
		if (code === null) {
			effects.consume(code);
			return;
		}
		effects.enter("lineEndingBlank");
		effects.consume(code);
		effects.exit("lineEndingBlank");
		self.currentConstruct = void 0;
		return initial;
	}
	function afterConstruct(code) {
		if (code === null) {
			effects.consume(code);
			return;
		}
		effects.enter("lineEnding");
		effects.consume(code);
		effects.exit("lineEnding");
		self.currentConstruct = void 0;
		return initial;
	}
}
// node_modules/.pnpm/micromark@4.0.3_supports-color@7.2.0/node_modules/micromark/lib/initialize/text.js
const resolver = { resolveAll: createResolver() };
const string$1 = initializeFactory("string");
const text$1 = initializeFactory("text");
function initializeFactory(field) {
	return {
		resolveAll: createResolver(field === "text" ? resolveAllLineSuffixes : void 0),
		tokenize: initializeText
	};
	function initializeText(effects) {
		const self = this;
		const constructs = this.parser.constructs[field];
		const text = effects.attempt(constructs, start, notText);
		return start;
		function start(code) {
			return atBreak(code) ? text(code) : notText(code);
		}
		function notText(code) {
			if (code === null) {
				effects.consume(code);
				return;
			}
			effects.enter("data");
			effects.consume(code);
			return data;
		}
		function data(code) {
			if (atBreak(code)) {
				effects.exit("data");
				return text(code);
			}
			effects.consume(code);
			return data;
		}
		function atBreak(code) {
			if (code === null) return true;
			const list = constructs[code];
			let index = -1;
			if (list) while (++index < list.length) {
				const item = list[index];
				if (!item.previous || item.previous.call(self, self.previous)) return true;
			}
			return false;
		}
	}
}
function createResolver(extraResolver) {
	return resolveAllText;
	function resolveAllText(events, context) {
		let index = -1;
		let enter;
		while (++index <= events.length) if (enter === void 0) {
			if (events[index] && events[index][1].type === "data") {
				enter = index;
				index++;
			}
		} else if (!events[index] || events[index][1].type !== "data") {
			if (index !== enter + 2) {
				events[enter][1].end = events[index - 1][1].end;
				events.splice(enter + 2, index - enter - 2);
				index = enter + 2;
			}
			enter = void 0;
		}
		return extraResolver ? extraResolver(events, context) : events;
	}
}
function resolveAllLineSuffixes(events, context) {
	const editMap = new EditMap();
	let eventIndex = 0;
	while (++eventIndex <= events.length) if ((eventIndex === events.length || events[eventIndex][1].type === "lineEnding") && events[eventIndex - 1][1].type === "data") {
		const data = events[eventIndex - 1][1];
		const chunks = context.sliceStream(data);
		let index = chunks.length;
		let bufferIndex = -1;
		let size = 0;
		let tabs;
		while (index--) {
			const chunk = chunks[index];
			if (typeof chunk === "string") {
				bufferIndex = chunk.length;
				while (chunk.charCodeAt(bufferIndex - 1) === 32) {
					size++;
					bufferIndex--;
				}
				if (bufferIndex) break;
				bufferIndex = -1;
			} else if (chunk === -2) {
				tabs = true;
				size++;
			} else if (chunk === -1) {} else {
				index++;
				break;
			}
		}
		if (context._contentTypeTextTrailing && eventIndex === events.length) size = 0;
		if (size) {
			const token = {
				type: eventIndex === events.length || tabs || size < 2 ? "lineSuffix" : "hardBreakTrailing",
				start: {
					_bufferIndex: index ? bufferIndex : data.start._bufferIndex + bufferIndex,
					_index: data.start._index + index,
					line: data.end.line,
					column: data.end.column - size,
					offset: data.end.offset - size
				},
				end: { ...data.end }
			};
			data.end = { ...token.start };
			if (data.start.offset === data.end.offset) Object.assign(data, token);
			else editMap.add(eventIndex, 0, [[
				"enter",
				token,
				context
			], [
				"exit",
				token,
				context
			]]);
		}
		eventIndex++;
	}
	editMap.consume(events);
	return events;
}
// node_modules/.pnpm/micromark@4.0.3_supports-color@7.2.0/node_modules/micromark/lib/constructs.js
var constructs_exports = __exportAll({
	attentionMarkers: () => attentionMarkers,
	contentInitial: () => contentInitial,
	disable: () => disable,
	document: () => document,
	flow: () => flow,
	flowInitial: () => flowInitial,
	insideSpan: () => insideSpan,
	string: () => string,
	text: () => text
});
const document = {
	[42]: list,
	[43]: list,
	[45]: list,
	[48]: list,
	[49]: list,
	[50]: list,
	[51]: list,
	[52]: list,
	[53]: list,
	[54]: list,
	[55]: list,
	[56]: list,
	[57]: list,
	[62]: blockQuote
};
const contentInitial = { [91]: definition };
const flowInitial = {
	[-2]: codeIndented,
	[-1]: codeIndented,
	[32]: codeIndented
};
const flow = {
	[35]: headingAtx,
	[42]: thematicBreak,
	[45]: [setextUnderline, thematicBreak],
	[60]: htmlFlow,
	[61]: setextUnderline,
	[95]: thematicBreak,
	[96]: codeFenced,
	[126]: codeFenced
};
const string = {
	[38]: characterReference,
	[92]: characterEscape
};
const text = {
	[-5]: lineEnding,
	[-4]: lineEnding,
	[-3]: lineEnding,
	[33]: labelStartImage,
	[38]: characterReference,
	[42]: attention,
	[60]: [autolink, htmlText],
	[91]: labelStartLink,
	[92]: [hardBreakEscape, characterEscape],
	[93]: labelEnd,
	[95]: attention,
	[96]: codeText
};
const insideSpan = { null: [attention, resolver] };
const attentionMarkers = { null: [42, 95] };
const disable = { null: [] };
// node_modules/.pnpm/micromark@4.0.3_supports-color@7.2.0/node_modules/micromark/lib/create-tokenizer.js
function createTokenizer(parser, initialize, from) {
	let point = {
		_bufferIndex: -1,
		_index: 0,
		line: from && from.line || 1,
		column: from && from.column || 1,
		offset: from && from.offset || 0
	};
	const columnStart = {};
	const resolveAllConstructs = [];
	let chunks = [];
	let stack = [];
	const effects = {
		attempt: constructFactory(onsuccessfulconstruct),
		check: constructFactory(onsuccessfulcheck),
		consume,
		enter,
		exit,
		interrupt: constructFactory(onsuccessfulcheck, { interrupt: true })
	};
	const context = {
		code: null,
		containerState: {},
		defineSkip,
		events: [],
		now,
		parser,
		previous: null,
		sliceSerialize,
		sliceStream,
		write
	};
	let state = initialize.tokenize.call(context, effects);
	if (initialize.resolveAll) resolveAllConstructs.push(initialize);
	return context;
	function write(slice) {
		chunks = push(chunks, slice);
		main();
		if (chunks[chunks.length - 1] !== null) return [];
		addResult(initialize, 0);
		context.events = resolveAll(resolveAllConstructs, context.events, context);
		return context.events;
	}
	function sliceSerialize(token, expandTabs) {
		return serializeChunks(sliceStream(token), expandTabs);
	}
	function sliceStream(token) {
		return sliceChunks(chunks, token);
	}
	function now() {
		const { _bufferIndex, _index, line, column, offset } = point;
		return {
			_bufferIndex,
			_index,
			line,
			column,
			offset
		};
	}
	function defineSkip(value) {
		columnStart[value.line] = value.column;
		accountForPotentialSkip();
	}
	function main() {
		while (point._index < chunks.length) {
			const chunk = chunks[point._index];
			if (typeof chunk === "string") {
				const chunkIndex = point._index;
				if (point._bufferIndex < 0) point._bufferIndex = 0;
				while (point._index === chunkIndex && point._bufferIndex < chunk.length) go(chunk.charCodeAt(point._bufferIndex));
			} else go(chunk);
		}
	}
	function go(code) {
		state = state(code);
	}
	function consume(code) {
		if (markdownLineEnding(code)) {
			point.line++;
			point.column = 1;
			point.offset += code === -3 ? 2 : 1;
			accountForPotentialSkip();
		} else if (code !== -1) {
			point.column++;
			point.offset++;
		}
		if (point._bufferIndex < 0) point._index++;
		else {
			point._bufferIndex++;
			if (point._bufferIndex === chunks[point._index].length) {
				point._bufferIndex = -1;
				point._index++;
			}
		}
		context.previous = code;
	}
	function enter(type, fields) {
		const token = fields || {};
		token.type = type;
		token.start = now();
		context.events.push([
			"enter",
			token,
			context
		]);
		stack.push(token);
		return token;
	}
	function exit(type) {
		const token = stack.pop();
		token.end = now();
		context.events.push([
			"exit",
			token,
			context
		]);
		return token;
	}
	function onsuccessfulconstruct(construct, info) {
		addResult(construct, info.from);
	}
	function onsuccessfulcheck(_, info) {
		info.restore();
	}
	function constructFactory(onreturn, fields) {
		return hook;
		function hook(constructs, returnState, bogusState) {
			let listOfConstructs;
			let constructIndex;
			let currentConstruct;
			let info;
			return Array.isArray(constructs) ? handleListOfConstructs(constructs) : "tokenize" in constructs ? handleListOfConstructs([constructs]) : handleMapOfConstructs(constructs);
			function handleMapOfConstructs(map) {
				return start;
				function start(code) {
					const left = code !== null && map[code];
					const all = code !== null && map.null;
					return handleListOfConstructs([...Array.isArray(left) ? left : left ? [left] : [], ...Array.isArray(all) ? all : all ? [all] : []])(code);
				}
			}
			function handleListOfConstructs(list) {
				listOfConstructs = list;
				constructIndex = 0;
				if (list.length === 0) return bogusState;
				return handleConstruct(list[constructIndex]);
			}
			function handleConstruct(construct) {
				return start;
				function start(code) {
					info = store();
					currentConstruct = construct;
					if (!construct.partial) context.currentConstruct = construct;
					if (construct.name && context.parser.constructs.disable.null.includes(construct.name)) return nok(code);
					return construct.tokenize.call(fields ? Object.assign(Object.create(context), fields) : context, effects, ok, nok)(code);
				}
			}
			function ok(code) {
				onreturn(currentConstruct, info);
				return returnState;
			}
			function nok(code) {
				info.restore();
				if (++constructIndex < listOfConstructs.length) return handleConstruct(listOfConstructs[constructIndex]);
				return bogusState;
			}
		}
	}
	function addResult(construct, from) {
		if (construct.resolveAll && !resolveAllConstructs.includes(construct)) resolveAllConstructs.push(construct);
		if (construct.resolve) splice(context.events, from, context.events.length - from, construct.resolve(context.events.slice(from), context));
		if (construct.resolveTo) context.events = construct.resolveTo(context.events, context);
	}
	function store() {
		const startPoint = now();
		const startPrevious = context.previous;
		const startCurrentConstruct = context.currentConstruct;
		const startEventsIndex = context.events.length;
		const startStack = Array.from(stack);
		return {
			from: startEventsIndex,
			restore
		};
		function restore() {
			point = startPoint;
			context.previous = startPrevious;
			context.currentConstruct = startCurrentConstruct;
			context.events.length = startEventsIndex;
			stack = startStack;
			accountForPotentialSkip();
		}
	}
	function accountForPotentialSkip() {
		if (point.line in columnStart && point.column < 2) {
			point.column = columnStart[point.line];
			point.offset += columnStart[point.line] - 1;
		}
	}
}
function sliceChunks(chunks, token) {
	const startIndex = token.start._index;
	const startBufferIndex = token.start._bufferIndex;
	const endIndex = token.end._index;
	const endBufferIndex = token.end._bufferIndex;
	let view;
	if (startIndex === endIndex) view = [chunks[startIndex].slice(startBufferIndex, endBufferIndex)];
	else {
		view = chunks.slice(startIndex, endIndex);
		if (startBufferIndex > -1) {
			const head = view[0];
			if (typeof head === "string") view[0] = head.slice(startBufferIndex);
			else view.shift();
		}
		if (endBufferIndex > 0) view.push(chunks[endIndex].slice(0, endBufferIndex));
	}
	return view;
}
function serializeChunks(chunks, expandTabs) {
	let index = -1;
	const result = [];
	let atTab;
	while (++index < chunks.length) {
		const chunk = chunks[index];
		let value;
		if (typeof chunk === "string") value = chunk;
		else switch (chunk) {
			case -5:
				value = "\r";
				break;
			case -4:
				value = "\n";
				break;
			case -3:
				value = "\r\n";
				break;
			case -2:
				value = expandTabs ? " " : "	";
				break;
			case -1:
				if (!expandTabs && atTab) continue;
				value = " ";
				break;
			default: value = String.fromCharCode(chunk);
		}
		atTab = chunk === -2;
		result.push(value);
	}
	return result.join("");
}
// node_modules/.pnpm/micromark@4.0.3_supports-color@7.2.0/node_modules/micromark/lib/parse.js
function parse$1(options) {
	const parser = {
		constructs: combineExtensions([constructs_exports, ...(options || {}).extensions || []]),
		content: create(content$1),
		defined: [],
		document: create(document$1),
		flow: create(flow$1),
		lazy: {},
		string: create(string$1),
		text: create(text$1)
	};
	return parser;
	function create(initial) {
		return creator;
		function creator(from) {
			return createTokenizer(parser, initial, from);
		}
	}
}
// node_modules/.pnpm/micromark@4.0.3_supports-color@7.2.0/node_modules/micromark/lib/postprocess.js
function postprocess(events) {
	while (!subtokenize(events));
	return events;
}
// node_modules/.pnpm/micromark@4.0.3_supports-color@7.2.0/node_modules/micromark/lib/preprocess.js
const search = /[\0\t\n\r]/g;
function preprocess() {
	let column = 1;
	let buffer = "";
	let start = true;
	let atCarriageReturn;
	return preprocessor;
	function preprocessor(value, encoding, end) {
		value = buffer + (typeof value === "string" ? value.toString() : new TextDecoder(encoding || void 0).decode(value));
		const chunks = [];
		let startPosition = 0;
		buffer = "";
		if (start) {
			if (value.charCodeAt(0) === 65279) startPosition++;
			start = void 0;
		}
		while (startPosition < value.length) {
			search.lastIndex = startPosition;
			const match = search.exec(value);
			const endPosition = match && match.index !== void 0 ? match.index : value.length;
			const code = value.charCodeAt(endPosition);
			if (!match) {
				buffer = value.slice(startPosition);
				break;
			}
			if (code === 10 && startPosition === endPosition && atCarriageReturn) {
				chunks.push(-3);
				atCarriageReturn = void 0;
			} else {
				if (atCarriageReturn) {
					chunks.push(-5);
					atCarriageReturn = void 0;
				}
				if (startPosition < endPosition) {
					chunks.push(value.slice(startPosition, endPosition));
					column += endPosition - startPosition;
				}
				switch (code) {
					case 0:
						chunks.push(65533);
						column++;
						break;
					case 9: {
						const next = Math.ceil(column / 4) * 4;
						chunks.push(-2);
						while (column++ < next) chunks.push(-1);
						break;
					}
					case 10:
						chunks.push(-4);
						column = 1;
						break;
					default:
						atCarriageReturn = true;
						column = 1;
				}
			}
			startPosition = endPosition + 1;
		}
		if (end) {
			if (atCarriageReturn) chunks.push(-5);
			if (buffer) chunks.push(buffer);
			chunks.push(null);
		}
		return chunks;
	}
}
// node_modules/.pnpm/unist-util-stringify-position@4.0.0/node_modules/unist-util-stringify-position/lib/index.js
function stringifyPosition(value) {
	if (!value || typeof value !== "object") return "";
	if ("position" in value || "type" in value) return position(value.position);
	if ("start" in value || "end" in value) return position(value);
	if ("line" in value || "column" in value) return point$1(value);
	return "";
}
function point$1(point) {
	return index(point && point.line) + ":" + index(point && point.column);
}
function position(pos) {
	return point$1(pos && pos.start) + "-" + point$1(pos && pos.end);
}
function index(value) {
	return value && typeof value === "number" ? value : 1;
}
// node_modules/.pnpm/mdast-util-from-markdown@2.1.0_supports-color@7.2.0/node_modules/mdast-util-from-markdown/lib/index.js
const own$1 = {}.hasOwnProperty;
function fromMarkdown(value, encoding, options) {
	if (encoding && typeof encoding === "object") {
		options = encoding;
		encoding = void 0;
	}
	return compiler(options)(postprocess(parse$1(options).document().write(preprocess()(value, encoding, true))));
}
function compiler(options) {
	const config = {
		afterExit: [],
		beforeEnter: [],
		transforms: [],
		canContainEols: [
			"emphasis",
			"fragment",
			"heading",
			"paragraph",
			"strong"
		],
		enter: {
			autolink: opener(link),
			autolinkProtocol: onenterdata,
			autolinkEmail: onenterdata,
			atxHeading: opener(heading),
			blockQuote: opener(blockQuote),
			characterEscape: onenterdata,
			characterReference: onenterdata,
			codeFenced: opener(codeFlow),
			codeFencedFenceInfo: buffer,
			codeFencedFenceMeta: buffer,
			codeIndented: opener(codeFlow, buffer),
			codeText: opener(codeText, buffer),
			codeTextData: onenterdata,
			data: onenterdata,
			codeFlowValue: onenterdata,
			definition: opener(definition),
			definitionDestinationString: buffer,
			definitionLabelString: buffer,
			definitionTitleString: buffer,
			emphasis: opener(emphasis),
			hardBreakEscape: opener(hardBreak),
			hardBreakTrailing: opener(hardBreak),
			htmlFlow: opener(html, buffer),
			htmlFlowData: onenterdata,
			htmlText: opener(html, buffer),
			htmlTextData: onenterdata,
			image: opener(image),
			label: buffer,
			link: opener(link),
			listItem: opener(listItem),
			listItemValue: onenterlistitemvalue,
			listOrdered: opener(list, onenterlistordered),
			listUnordered: opener(list),
			paragraph: opener(paragraph),
			reference: onenterreference,
			referenceString: buffer,
			resourceDestinationString: buffer,
			resourceTitleString: buffer,
			setextHeading: opener(heading),
			strong: opener(strong),
			thematicBreak: opener(thematicBreak)
		},
		exit: {
			atxHeading: closer(),
			atxHeadingSequence: onexitatxheadingsequence,
			autolink: closer(),
			autolinkEmail: onexitautolinkemail,
			autolinkProtocol: onexitautolinkprotocol,
			blockQuote: closer(),
			characterEscapeValue: onexitdata,
			characterReferenceMarkerHexadecimal: onexitcharacterreferencemarker,
			characterReferenceMarkerNumeric: onexitcharacterreferencemarker,
			characterReferenceValue: onexitcharacterreferencevalue,
			characterReference: onexitcharacterreference,
			codeFenced: closer(onexitcodefenced),
			codeFencedFence: onexitcodefencedfence,
			codeFencedFenceInfo: onexitcodefencedfenceinfo,
			codeFencedFenceMeta: onexitcodefencedfencemeta,
			codeFlowValue: onexitdata,
			codeIndented: closer(onexitcodeindented),
			codeText: closer(onexitcodetext),
			codeTextData: onexitdata,
			data: onexitdata,
			definition: closer(),
			definitionDestinationString: onexitdefinitiondestinationstring,
			definitionLabelString: onexitdefinitionlabelstring,
			definitionTitleString: onexitdefinitiontitlestring,
			emphasis: closer(),
			hardBreakEscape: closer(onexithardbreak),
			hardBreakTrailing: closer(onexithardbreak),
			htmlFlow: closer(onexithtmlflow),
			htmlFlowData: onexitdata,
			htmlText: closer(onexithtmltext),
			htmlTextData: onexitdata,
			image: closer(onexitimage),
			label: onexitlabel,
			labelText: onexitlabeltext,
			lineEnding: onexitlineending,
			link: closer(onexitlink),
			listItem: closer(),
			listOrdered: closer(),
			listUnordered: closer(),
			paragraph: closer(),
			referenceString: onexitreferencestring,
			resourceDestinationString: onexitresourcedestinationstring,
			resourceTitleString: onexitresourcetitlestring,
			resource: onexitresource,
			setextHeading: closer(onexitsetextheading),
			setextHeadingLineSequence: onexitsetextheadinglinesequence,
			setextHeadingText: onexitsetextheadingtext,
			strong: closer(),
			thematicBreak: closer()
		}
	};
	configure(config, (options || {}).mdastExtensions || []);
	const data = {};
	return compile;
	function compile(events) {
		let tree = {
			type: "root",
			children: [],
			position: void 0
		};
		const context = {
			stack: [tree],
			tokenStack: [],
			config,
			enter,
			exit,
			buffer,
			resume,
			data
		};
		const listStack = [];
		const prepared = [];
		let index = -1;
		while (++index < events.length) {
			prepared.push(events[index]);
			if (events[index][1].type === "listOrdered" || events[index][1].type === "listUnordered") {
				if (events[index][0] === "enter") listStack.push(prepared.length - 1);
				else prepareList(prepared, listStack.pop());
			}
		}
		events = prepared;
		index = -1;
		while (++index < events.length) {
			const handler = config[events[index][0]];
			if (events[index][0] === "enter" && config.beforeEnter.length > 0) callListeners(config.beforeEnter, {
				...context,
				sliceSerialize: events[index][2].sliceSerialize
			}, events[index][1]);
			if (own$1.call(handler, events[index][1].type)) handler[events[index][1].type].call({
				...context,
				sliceSerialize: events[index][2].sliceSerialize
			}, events[index][1]);
			if (events[index][0] === "exit" && config.afterExit.length > 0) callListeners(config.afterExit, {
				...context,
				sliceSerialize: events[index][2].sliceSerialize
			}, events[index][1]);
		}
		if (context.tokenStack.length > 0) {
			const tail = context.tokenStack[context.tokenStack.length - 1];
			(tail[1] || defaultOnError).call(context, void 0, tail[0]);
		}
		tree.position = {
			start: point(events.length > 0 ? events[0][1].start : {
				line: 1,
				column: 1,
				offset: 0
			}),
			end: point(events.length > 0 ? events[events.length - 2][1].end : {
				line: 1,
				column: 1,
				offset: 0
			})
		};
		index = -1;
		while (++index < config.transforms.length) tree = config.transforms[index](tree) || tree;
		return tree;
	}
	function callListeners(listeners, context, token) {
		let index = -1;
		while (++index < listeners.length) listeners[index].call(context, token);
	}
	function prepareList(events, start) {
		const end = events.length - 1;
		let index = start - 1;
		let containerBalance = -1;
		let listSpread = false;
		let listItem;
		let lineIndex;
		let firstBlankLineIndex;
		let atMarker;
		const insertions = [];
		while (++index <= end) {
			const event = events[index];
			switch (event[1].type) {
				case "listUnordered":
				case "listOrdered":
				case "blockQuote":
					if (event[0] === "enter") containerBalance++;
					else containerBalance--;
					atMarker = void 0;
					break;
				case "lineEndingBlank":
					if (event[0] === "enter") {
						if (listItem && !atMarker && !containerBalance && !firstBlankLineIndex) firstBlankLineIndex = index;
						atMarker = void 0;
					}
					break;
				case "linePrefix":
				case "listItemValue":
				case "listItemMarker":
				case "listItemPrefix":
				case "listItemPrefixWhitespace": break;
				default: atMarker = void 0;
			}
			if (!containerBalance && event[0] === "enter" && event[1].type === "listItemPrefix" || containerBalance === -1 && event[0] === "exit" && (event[1].type === "listUnordered" || event[1].type === "listOrdered")) {
				if (listItem) {
					let tailIndex = index;
					lineIndex = void 0;
					while (tailIndex--) {
						const tailEvent = events[tailIndex];
						if (tailEvent[1].type === "lineEnding" || tailEvent[1].type === "lineEndingBlank") {
							if (tailEvent[0] === "exit") continue;
							if (lineIndex) {
								events[lineIndex][1].type = "lineEndingBlank";
								listSpread = true;
							}
							tailEvent[1].type = "lineEnding";
							lineIndex = tailIndex;
						} else if (tailEvent[1].type === "linePrefix" || tailEvent[1].type === "blockQuotePrefix" || tailEvent[1].type === "blockQuotePrefixWhitespace" || tailEvent[1].type === "blockQuoteMarker" || tailEvent[1].type === "listItemIndent") {} else break;
					}
					if (firstBlankLineIndex && (!lineIndex || firstBlankLineIndex < lineIndex)) listItem._spread = true;
					listItem.end = Object.assign({}, lineIndex ? events[lineIndex][1].start : event[1].end);
					insertions.push({
						at: lineIndex || index,
						event: [
							"exit",
							listItem,
							event[2]
						]
					});
				}
				if (event[1].type === "listItemPrefix") {
					const item = {
						type: "listItem",
						_spread: false,
						start: Object.assign({}, event[1].start),
						end: void 0
					};
					listItem = item;
					insertions.push({
						at: index,
						event: [
							"enter",
							item,
							event[2]
						]
					});
					firstBlankLineIndex = void 0;
					atMarker = true;
				}
			}
		}
		const listEvents = events.splice(start);
		let insertion = 0;
		index = -1;
		while (++index < listEvents.length) {
			while (insertion < insertions.length && insertions[insertion].at === start + index) events.push(insertions[insertion++].event);
			events.push(listEvents[index]);
		}
		events[start][1]._spread = listSpread;
	}
	function opener(create, and) {
		return open;
		function open(token) {
			enter.call(this, create(token), token);
			if (and) and.call(this, token);
		}
	}
	function buffer() {
		this.stack.push({
			type: "fragment",
			children: []
		});
	}
	function enter(node, token, errorHandler) {
		this.stack[this.stack.length - 1].children.push(node);
		this.stack.push(node);
		this.tokenStack.push([token, errorHandler || void 0]);
		node.position = {
			start: point(token.start),
			end: void 0
		};
	}
	function closer(and) {
		return close;
		function close(token) {
			if (and) and.call(this, token);
			exit.call(this, token);
		}
	}
	function exit(token, onExitError) {
		const node = this.stack.pop();
		const open = this.tokenStack.pop();
		if (!open) throw new Error("Cannot close `" + token.type + "` (" + stringifyPosition({
			start: token.start,
			end: token.end
		}) + "): it’s not open");
		if (open[0].type !== token.type) {
			if (onExitError) onExitError.call(this, token, open[0]);
			else (open[1] || defaultOnError).call(this, token, open[0]);
		}
		node.position.end = point(token.end);
	}
	function resume() {
		return toString(this.stack.pop());
	}
	function onenterlistordered() {
		this.data.expectingFirstListItemValue = true;
	}
	function onenterlistitemvalue(token) {
		if (this.data.expectingFirstListItemValue) {
			const ancestor = this.stack[this.stack.length - 2];
			ancestor.start = Number.parseInt(this.sliceSerialize(token), 10);
			this.data.expectingFirstListItemValue = void 0;
		}
	}
	function onexitcodefencedfenceinfo() {
		const data = this.resume();
		const node = this.stack[this.stack.length - 1];
		node.lang = data;
	}
	function onexitcodefencedfencemeta() {
		const data = this.resume();
		const node = this.stack[this.stack.length - 1];
		node.meta = data;
	}
	function onexitcodefencedfence() {
		if (this.data.flowCodeInside) return;
		this.buffer();
		this.data.flowCodeInside = true;
	}
	function onexitcodefenced() {
		const data = this.resume();
		const node = this.stack[this.stack.length - 1];
		node.value = data.replace(/^(\r?\n|\r)|(\r?\n|\r)$/g, "");
		this.data.flowCodeInside = void 0;
	}
	function onexitcodeindented() {
		const data = this.resume();
		const node = this.stack[this.stack.length - 1];
		node.value = data.replace(/(\r?\n|\r)$/g, "");
	}
	function onexitdefinitionlabelstring(token) {
		const label = this.resume();
		const node = this.stack[this.stack.length - 1];
		node.label = label;
		node.identifier = normalizeIdentifier(this.sliceSerialize(token)).toLowerCase();
	}
	function onexitdefinitiontitlestring() {
		const data = this.resume();
		const node = this.stack[this.stack.length - 1];
		node.title = data;
	}
	function onexitdefinitiondestinationstring() {
		const data = this.resume();
		const node = this.stack[this.stack.length - 1];
		node.url = data;
	}
	function onexitatxheadingsequence(token) {
		const node = this.stack[this.stack.length - 1];
		if (!node.depth) node.depth = this.sliceSerialize(token).length;
	}
	function onexitsetextheadingtext() {
		this.data.setextHeadingSlurpLineEnding = true;
	}
	function onexitsetextheadinglinesequence(token) {
		const node = this.stack[this.stack.length - 1];
		node.depth = this.sliceSerialize(token).codePointAt(0) === 61 ? 1 : 2;
	}
	function onexitsetextheading() {
		this.data.setextHeadingSlurpLineEnding = void 0;
	}
	function onenterdata(token) {
		const siblings = this.stack[this.stack.length - 1].children;
		let tail = siblings[siblings.length - 1];
		if (!tail || tail.type !== "text") {
			tail = text();
			tail.position = {
				start: point(token.start),
				end: void 0
			};
			siblings.push(tail);
		}
		this.stack.push(tail);
	}
	function onexitdata(token) {
		const tail = this.stack.pop();
		tail.value += this.sliceSerialize(token);
		tail.position.end = point(token.end);
	}
	function onexitlineending(token) {
		const context = this.stack[this.stack.length - 1];
		if (this.data.atHardBreak) {
			const tail = context.children[context.children.length - 1];
			tail.position.end = point(token.end);
			this.data.atHardBreak = void 0;
			return;
		}
		if (!this.data.setextHeadingSlurpLineEnding && config.canContainEols.includes(context.type)) {
			onenterdata.call(this, token);
			onexitdata.call(this, token);
		}
	}
	function onexithardbreak() {
		this.data.atHardBreak = true;
	}
	function onexithtmlflow() {
		const data = this.resume();
		const node = this.stack[this.stack.length - 1];
		node.value = data;
	}
	function onexithtmltext() {
		const data = this.resume();
		const node = this.stack[this.stack.length - 1];
		node.value = data;
	}
	function onexitcodetext() {
		const data = this.resume();
		const node = this.stack[this.stack.length - 1];
		node.value = data;
	}
	function onexitlink() {
		const node = this.stack[this.stack.length - 1];
		if (this.data.inReference) {
			const referenceType = this.data.referenceType || "shortcut";
			node.type += "Reference";
			node.referenceType = referenceType;
			delete node.url;
			delete node.title;
		} else {
			delete node.identifier;
			delete node.label;
		}
		this.data.referenceType = void 0;
	}
	function onexitimage() {
		const node = this.stack[this.stack.length - 1];
		if (this.data.inReference) {
			const referenceType = this.data.referenceType || "shortcut";
			node.type += "Reference";
			node.referenceType = referenceType;
			delete node.url;
			delete node.title;
		} else {
			delete node.identifier;
			delete node.label;
		}
		this.data.referenceType = void 0;
	}
	function onexitlabeltext(token) {
		const string = this.sliceSerialize(token);
		const ancestor = this.stack[this.stack.length - 2];
		ancestor.label = decodeString(string);
		ancestor.identifier = normalizeIdentifier(string).toLowerCase();
	}
	function onexitlabel() {
		const fragment = this.stack[this.stack.length - 1];
		const value = this.resume();
		const node = this.stack[this.stack.length - 1];
		this.data.inReference = true;
		if (node.type === "link") node.children = fragment.children;
		else node.alt = value;
	}
	function onexitresourcedestinationstring() {
		const data = this.resume();
		const node = this.stack[this.stack.length - 1];
		node.url = data;
	}
	function onexitresourcetitlestring() {
		const data = this.resume();
		const node = this.stack[this.stack.length - 1];
		node.title = data;
	}
	function onexitresource() {
		this.data.inReference = void 0;
	}
	function onenterreference() {
		this.data.referenceType = "collapsed";
	}
	function onexitreferencestring(token) {
		const label = this.resume();
		const node = this.stack[this.stack.length - 1];
		node.label = label;
		node.identifier = normalizeIdentifier(this.sliceSerialize(token)).toLowerCase();
		this.data.referenceType = "full";
	}
	function onexitcharacterreferencemarker(token) {
		this.data.characterReferenceType = token.type;
	}
	function onexitcharacterreferencevalue(token) {
		const data = this.sliceSerialize(token);
		const type = this.data.characterReferenceType;
		let value;
		if (type) {
			value = decodeNumericCharacterReference(data, type === "characterReferenceMarkerNumeric" ? 10 : 16);
			this.data.characterReferenceType = void 0;
		} else value = decodeNamedCharacterReference(data);
		const tail = this.stack[this.stack.length - 1];
		tail.value += value;
	}
	function onexitcharacterreference(token) {
		const tail = this.stack.pop();
		tail.position.end = point(token.end);
	}
	function onexitautolinkprotocol(token) {
		onexitdata.call(this, token);
		const node = this.stack[this.stack.length - 1];
		node.url = this.sliceSerialize(token);
	}
	function onexitautolinkemail(token) {
		onexitdata.call(this, token);
		const node = this.stack[this.stack.length - 1];
		node.url = "mailto:" + this.sliceSerialize(token);
	}
	function blockQuote() {
		return {
			type: "blockquote",
			children: [],
			position: void 0
		};
	}
	function codeFlow() {
		return {
			type: "code",
			lang: null,
			meta: null,
			value: "",
			position: void 0
		};
	}
	function codeText() {
		return {
			type: "inlineCode",
			value: "",
			position: void 0
		};
	}
	function definition() {
		return {
			type: "definition",
			identifier: "",
			label: null,
			title: null,
			url: "",
			position: void 0
		};
	}
	function emphasis() {
		return {
			type: "emphasis",
			children: [],
			position: void 0
		};
	}
	function heading() {
		return {
			type: "heading",
			depth: 0,
			children: [],
			position: void 0
		};
	}
	function hardBreak() {
		return {
			type: "break",
			position: void 0
		};
	}
	function html() {
		return {
			type: "html",
			value: "",
			position: void 0
		};
	}
	function image() {
		return {
			type: "image",
			title: null,
			url: "",
			alt: null,
			position: void 0
		};
	}
	function link() {
		return {
			type: "link",
			title: null,
			url: "",
			children: [],
			position: void 0
		};
	}
	function list(token) {
		return {
			type: "list",
			ordered: token.type === "listOrdered",
			start: null,
			spread: token._spread,
			children: [],
			position: void 0
		};
	}
	function listItem(token) {
		return {
			type: "listItem",
			spread: token._spread,
			checked: null,
			children: [],
			position: void 0
		};
	}
	function paragraph() {
		return {
			type: "paragraph",
			children: [],
			position: void 0
		};
	}
	function strong() {
		return {
			type: "strong",
			children: [],
			position: void 0
		};
	}
	function text() {
		return {
			type: "text",
			value: "",
			position: void 0
		};
	}
	function thematicBreak() {
		return {
			type: "thematicBreak",
			position: void 0
		};
	}
}
function point(d) {
	return {
		line: d.line,
		column: d.column,
		offset: d.offset
	};
}
function configure(combined, extensions) {
	let index = -1;
	while (++index < extensions.length) {
		const value = extensions[index];
		if (Array.isArray(value)) configure(combined, value);
		else extension(combined, value);
	}
}
function extension(combined, extension) {
	let key;
	for (key in extension) if (own$1.call(extension, key)) switch (key) {
		case "canContainEols": {
			const right = extension[key];
			if (right) combined[key].push(...right);
			break;
		}
		case "transforms": {
			const right = extension[key];
			if (right) combined[key].push(...right);
			break;
		}
		case "afterExit":
		case "beforeEnter": {
			const right = extension[key];
			if (right) combined[key].push(right);
			break;
		}
		case "enter":
		case "exit": {
			const right = extension[key];
			if (right) Object.assign(combined[key], right);
			break;
		}
	}
}
function defaultOnError(left, right) {
	if (left) throw new Error("Cannot close `" + left.type + "` (" + stringifyPosition({
		start: left.start,
		end: left.end
	}) + "): a different token (`" + right.type + "`, " + stringifyPosition({
		start: right.start,
		end: right.end
	}) + ") is open");
	throw new Error("Cannot close document, a token (`" + right.type + "`, " + stringifyPosition({
		start: right.start,
		end: right.end
	}) + ") is still open");
}
// node_modules/.pnpm/remark-parse@11.0.0_supports-color@7.2.0/node_modules/remark-parse/lib/index.js
function remarkParse(options) {
	const self = this;
	self.parser = parser;
	function parser(doc) {
		return fromMarkdown(doc, {
			...self.data("settings"),
			...options,
			extensions: self.data("micromarkExtensions") || [],
			mdastExtensions: self.data("fromMarkdownExtensions") || []
		});
	}
}
// node_modules/.pnpm/bail@2.0.2/node_modules/bail/index.js
function bail(error) {
	if (error) throw error;
}
// node_modules/.pnpm/extend@3.0.2/node_modules/extend/index.js
var require_extend = __commonJSMin(((exports, module) => {
	var hasOwn = Object.prototype.hasOwnProperty;
	var toStr = Object.prototype.toString;
	var defineProperty = Object.defineProperty;
	var gOPD = Object.getOwnPropertyDescriptor;
	var isArray = function isArray(arr) {
		if (typeof Array.isArray === "function") return Array.isArray(arr);
		return toStr.call(arr) === "[object Array]";
	};
	var isPlainObject = function isPlainObject(obj) {
		if (!obj || toStr.call(obj) !== "[object Object]") return false;
		var hasOwnConstructor = hasOwn.call(obj, "constructor");
		var hasIsPrototypeOf = obj.constructor && obj.constructor.prototype && hasOwn.call(obj.constructor.prototype, "isPrototypeOf");
		if (obj.constructor && !hasOwnConstructor && !hasIsPrototypeOf) return false;
		var key;
		for (key in obj);
		return typeof key === "undefined" || hasOwn.call(obj, key);
	};
	var setProperty = function setProperty(target, options) {
		if (defineProperty && options.name === "__proto__") defineProperty(target, options.name, {
			enumerable: true,
			configurable: true,
			value: options.newValue,
			writable: true
		});
		else target[options.name] = options.newValue;
	};
	var getProperty = function getProperty(obj, name) {
		if (name === "__proto__") {
			if (!hasOwn.call(obj, name)) return;
			else if (gOPD) return gOPD(obj, name).value;
		}
		return obj[name];
	};
	module.exports = function extend() {
		var options, name, src, copy, copyIsArray, clone;
		var target = arguments[0];
		var i = 1;
		var length = arguments.length;
		var deep = false;
		if (typeof target === "boolean") {
			deep = target;
			target = arguments[1] || {};
			i = 2;
		}
		if (target == null || typeof target !== "object" && typeof target !== "function") target = {};
		for (; i < length; ++i) {
			options = arguments[i];
			if (options != null) for (name in options) {
				src = getProperty(target, name);
				copy = getProperty(options, name);
				if (target !== copy) {
					if (deep && copy && (isPlainObject(copy) || (copyIsArray = isArray(copy)))) {
						if (copyIsArray) {
							copyIsArray = false;
							clone = src && isArray(src) ? src : [];
						} else clone = src && isPlainObject(src) ? src : {};
						setProperty(target, {
							name,
							newValue: extend(deep, clone, copy)
						});
					} else if (typeof copy !== "undefined") setProperty(target, {
						name,
						newValue: copy
					});
				}
			}
		}
		return target;
	};
}));
// node_modules/.pnpm/is-plain-obj@4.1.0/node_modules/is-plain-obj/index.js
function isPlainObject(value) {
	if (typeof value !== "object" || value === null) return false;
	const prototype = Object.getPrototypeOf(value);
	return (prototype === null || prototype === Object.prototype || Object.getPrototypeOf(prototype) === null) && !(Symbol.toStringTag in value) && !(Symbol.iterator in value);
}
// node_modules/.pnpm/trough@2.2.0/node_modules/trough/lib/index.js
function trough() {
	const fns = [];
	const pipeline = {
		run,
		use
	};
	return pipeline;
	function run(...values) {
		let middlewareIndex = -1;
		const callback = values.pop();
		if (typeof callback !== "function") throw new TypeError("Expected function as last argument, not " + callback);
		next(null, ...values);
		function next(error, ...output) {
			const fn = fns[++middlewareIndex];
			let index = -1;
			if (error) {
				callback(error);
				return;
			}
			while (++index < values.length) if (output[index] === null || output[index] === void 0) output[index] = values[index];
			values = output;
			if (fn) wrap(fn, next)(...output);
			else callback(null, ...output);
		}
	}
	function use(middelware) {
		if (typeof middelware !== "function") throw new TypeError("Expected `middelware` to be a function, not " + middelware);
		fns.push(middelware);
		return pipeline;
	}
}
function wrap(middleware, callback) {
	let called;
	return wrapped;
	function wrapped(...parameters) {
		const fnExpectsCallback = middleware.length > parameters.length;
		let result;
		if (fnExpectsCallback) parameters.push(done);
		try {
			result = middleware.apply(this, parameters);
		} catch (error) {
			const exception = error;
			if (fnExpectsCallback && called) throw exception;
			return done(exception);
		}
		if (!fnExpectsCallback) {
			if (result && result.then && typeof result.then === "function") result.then(then, done);
			else if (result instanceof Error) done(result);
			else then(result);
		}
	}
	function done(error, ...output) {
		if (!called) {
			called = true;
			callback(error, ...output);
		}
	}
	function then(value) {
		done(null, value);
	}
}
// node_modules/.pnpm/vfile-message@4.0.4/node_modules/vfile-message/lib/index.js
var VFileMessage = class extends Error {
	constructor(causeOrReason, optionsOrParentOrPlace, origin) {
		super();
		if (typeof optionsOrParentOrPlace === "string") {
			origin = optionsOrParentOrPlace;
			optionsOrParentOrPlace = void 0;
		}
		let reason = "";
		let options = {};
		let legacyCause = false;
		if (optionsOrParentOrPlace) {
			if ("line" in optionsOrParentOrPlace && "column" in optionsOrParentOrPlace) options = { place: optionsOrParentOrPlace };
			else if ("start" in optionsOrParentOrPlace && "end" in optionsOrParentOrPlace) options = { place: optionsOrParentOrPlace };
			else if ("type" in optionsOrParentOrPlace) options = {
				ancestors: [optionsOrParentOrPlace],
				place: optionsOrParentOrPlace.position
			};
			else options = { ...optionsOrParentOrPlace };
		}
		if (typeof causeOrReason === "string") reason = causeOrReason;
		else if (!options.cause && causeOrReason) {
			legacyCause = true;
			reason = causeOrReason.message;
			options.cause = causeOrReason;
		}
		if (!options.ruleId && !options.source && typeof origin === "string") {
			const index = origin.indexOf(":");
			if (index === -1) options.ruleId = origin;
			else {
				options.source = origin.slice(0, index);
				options.ruleId = origin.slice(index + 1);
			}
		}
		if (!options.place && options.ancestors) {
			const parent = options.ancestors[options.ancestors.length - 1];
			if (parent) options.place = parent.position;
		}
		const start = options.place && "start" in options.place ? options.place.start : options.place;
		this.ancestors = options.ancestors || void 0;
		this.cause = options.cause || void 0;
		this.column = start ? start.column : void 0;
		this.fatal = void 0;
		this.file = "";
		this.message = reason;
		this.line = start ? start.line : void 0;
		this.name = stringifyPosition(options.place) || "1:1";
		this.place = options.place || void 0;
		this.reason = this.message;
		this.ruleId = options.ruleId || void 0;
		this.source = options.source || void 0;
		this.stack = legacyCause && options.cause && typeof options.cause.stack === "string" ? options.cause.stack : "";
		this.actual = void 0;
		this.expected = void 0;
		this.note = void 0;
		this.url = void 0;
	}
};
Object.defineProperties(VFileMessage.prototype, {
	file: {
		configurable: true,
		enumerable: true,
		value: "",
		writable: true
	},
	name: {
		configurable: true,
		enumerable: true,
		value: "",
		writable: true
	},
	reason: {
		configurable: true,
		enumerable: true,
		value: "",
		writable: true
	},
	message: {
		configurable: true,
		enumerable: true,
		value: "",
		writable: true
	},
	stack: {
		configurable: true,
		enumerable: true,
		value: "",
		writable: true
	},
	column: {
		configurable: true,
		enumerable: true,
		writable: true
	},
	line: {
		configurable: true,
		enumerable: true,
		writable: true
	},
	ancestors: {
		configurable: true,
		enumerable: true,
		writable: true
	},
	cause: {
		configurable: true,
		enumerable: true,
		writable: true
	},
	fatal: {
		configurable: true,
		enumerable: true,
		writable: true
	},
	place: {
		configurable: true,
		enumerable: true,
		writable: true
	},
	ruleId: {
		configurable: true,
		enumerable: true,
		writable: true
	},
	source: {
		configurable: true,
		enumerable: true,
		writable: true
	}
});
// node_modules/.pnpm/vfile@6.0.3/node_modules/vfile/lib/minurl.shared.js
function isUrl(fileUrlOrPath) {
	return Boolean(fileUrlOrPath !== null && typeof fileUrlOrPath === "object" && "href" in fileUrlOrPath && fileUrlOrPath.href && "protocol" in fileUrlOrPath && fileUrlOrPath.protocol && fileUrlOrPath.auth === void 0);
}
// node_modules/.pnpm/vfile@6.0.3/node_modules/vfile/lib/index.js
const order = [
	"history",
	"path",
	"basename",
	"stem",
	"extname",
	"dirname"
];
var VFile = class {
	constructor(value) {
		let options;
		if (!value) options = {};
		else if (isUrl(value)) options = { path: value };
		else if (typeof value === "string" || isUint8Array$1(value)) options = { value };
		else options = value;
		this.cwd = "cwd" in options ? "" : node_process.default.cwd();
		this.data = {};
		this.history = [];
		this.messages = [];
		this.value;
		this.map;
		this.result;
		this.stored;
		let index = -1;
		while (++index < order.length) {
			const field = order[index];
			if (field in options && options[field] !== void 0 && options[field] !== null) this[field] = field === "history" ? [...options[field]] : options[field];
		}
		let field;
		for (field in options) if (!order.includes(field)) this[field] = options[field];
	}
	get basename() {
		return typeof this.path === "string" ? node_path.default.basename(this.path) : void 0;
	}
	set basename(basename) {
		assertNonEmpty(basename, "basename");
		assertPart(basename, "basename");
		this.path = node_path.default.join(this.dirname || "", basename);
	}
	get dirname() {
		return typeof this.path === "string" ? node_path.default.dirname(this.path) : void 0;
	}
	set dirname(dirname) {
		assertPath(this.basename, "dirname");
		this.path = node_path.default.join(dirname || "", this.basename);
	}
	get extname() {
		return typeof this.path === "string" ? node_path.default.extname(this.path) : void 0;
	}
	set extname(extname) {
		assertPart(extname, "extname");
		assertPath(this.dirname, "extname");
		if (extname) {
			if (extname.codePointAt(0) !== 46) throw new Error("`extname` must start with `.`");
			if (extname.includes(".", 1)) throw new Error("`extname` cannot contain multiple dots");
		}
		this.path = node_path.default.join(this.dirname, this.stem + (extname || ""));
	}
	get path() {
		return this.history[this.history.length - 1];
	}
	set path(path) {
		if (isUrl(path)) path = (0, node_url.fileURLToPath)(path);
		assertNonEmpty(path, "path");
		if (this.path !== path) this.history.push(path);
	}
	get stem() {
		return typeof this.path === "string" ? node_path.default.basename(this.path, this.extname) : void 0;
	}
	set stem(stem) {
		assertNonEmpty(stem, "stem");
		assertPart(stem, "stem");
		this.path = node_path.default.join(this.dirname || "", stem + (this.extname || ""));
	}
	fail(causeOrReason, optionsOrParentOrPlace, origin) {
		const message = this.message(causeOrReason, optionsOrParentOrPlace, origin);
		message.fatal = true;
		throw message;
	}
	info(causeOrReason, optionsOrParentOrPlace, origin) {
		const message = this.message(causeOrReason, optionsOrParentOrPlace, origin);
		message.fatal = void 0;
		return message;
	}
	message(causeOrReason, optionsOrParentOrPlace, origin) {
		const message = new VFileMessage(causeOrReason, optionsOrParentOrPlace, origin);
		if (this.path) {
			message.name = this.path + ":" + message.name;
			message.file = this.path;
		}
		message.fatal = false;
		this.messages.push(message);
		return message;
	}
	toString(encoding) {
		if (this.value === void 0) return "";
		if (typeof this.value === "string") return this.value;
		return new TextDecoder(encoding || void 0).decode(this.value);
	}
};
function assertPart(part, name) {
	if (part && part.includes(node_path.default.sep)) throw new Error("`" + name + "` cannot be a path: did not expect `" + node_path.default.sep + "`");
}
function assertNonEmpty(part, name) {
	if (!part) throw new Error("`" + name + "` cannot be empty");
}
function assertPath(path, name) {
	if (!path) throw new Error("Setting `" + name + "` requires `path` to be set too");
}
function isUint8Array$1(value) {
	return Boolean(value && typeof value === "object" && "byteLength" in value && "byteOffset" in value);
}
// node_modules/.pnpm/unified@11.0.5/node_modules/unified/lib/callable-instance.js
const CallableInstance = (function(property) {
	const proto = this.constructor.prototype;
	const value = proto[property];
	const apply = function() {
		return value.apply(apply, arguments);
	};
	Object.setPrototypeOf(apply, proto);
	return apply;
});
// node_modules/.pnpm/unified@11.0.5/node_modules/unified/lib/index.js
var import_extend = __toESM(require_extend(), 1);
const own = {}.hasOwnProperty;
const unified = new class Processor extends CallableInstance {
	constructor() {
		super("copy");
		this.Compiler = void 0;
		this.Parser = void 0;
		this.attachers = [];
		this.compiler = void 0;
		this.freezeIndex = -1;
		this.frozen = void 0;
		this.namespace = {};
		this.parser = void 0;
		this.transformers = trough();
	}
	copy() {
		const destination = new Processor();
		let index = -1;
		while (++index < this.attachers.length) {
			const attacher = this.attachers[index];
			destination.use(...attacher);
		}
		destination.data((0, import_extend.default)(true, {}, this.namespace));
		return destination;
	}
	data(key, value) {
		if (typeof key === "string") {
			if (arguments.length === 2) {
				assertUnfrozen("data", this.frozen);
				this.namespace[key] = value;
				return this;
			}
			return own.call(this.namespace, key) && this.namespace[key] || void 0;
		}
		if (key) {
			assertUnfrozen("data", this.frozen);
			this.namespace = key;
			return this;
		}
		return this.namespace;
	}
	freeze() {
		if (this.frozen) return this;
		const self = this;
		while (++this.freezeIndex < this.attachers.length) {
			const [attacher, ...options] = this.attachers[this.freezeIndex];
			if (options[0] === false) continue;
			if (options[0] === true) options[0] = void 0;
			const transformer = attacher.call(self, ...options);
			if (typeof transformer === "function") this.transformers.use(transformer);
		}
		this.frozen = true;
		this.freezeIndex = Number.POSITIVE_INFINITY;
		return this;
	}
	parse(file) {
		this.freeze();
		const realFile = vfile(file);
		const parser = this.parser || this.Parser;
		assertParser("parse", parser);
		return parser(String(realFile), realFile);
	}
	process(file, done) {
		const self = this;
		this.freeze();
		assertParser("process", this.parser || this.Parser);
		assertCompiler("process", this.compiler || this.Compiler);
		return done ? executor(void 0, done) : new Promise(executor);
		function executor(resolve, reject) {
			const realFile = vfile(file);
			const parseTree = self.parse(realFile);
			self.run(parseTree, realFile, function(error, tree, file) {
				if (error || !tree || !file) return realDone(error);
				const compileTree = tree;
				const compileResult = self.stringify(compileTree, file);
				if (looksLikeAValue(compileResult)) file.value = compileResult;
				else file.result = compileResult;
				realDone(error, file);
			});
			function realDone(error, file) {
				if (error || !file) reject(error);
				else if (resolve) resolve(file);
				else done(void 0, file);
			}
		}
	}
	processSync(file) {
		let complete = false;
		let result;
		this.freeze();
		assertParser("processSync", this.parser || this.Parser);
		assertCompiler("processSync", this.compiler || this.Compiler);
		this.process(file, realDone);
		assertDone("processSync", "process", complete);
		return result;
		function realDone(error, file) {
			complete = true;
			bail(error);
			result = file;
		}
	}
	run(tree, file, done) {
		assertNode(tree);
		this.freeze();
		const transformers = this.transformers;
		if (!done && typeof file === "function") {
			done = file;
			file = void 0;
		}
		return done ? executor(void 0, done) : new Promise(executor);
		function executor(resolve, reject) {
			const realFile = vfile(file);
			transformers.run(tree, realFile, realDone);
			function realDone(error, outputTree, file) {
				const resultingTree = outputTree || tree;
				if (error) reject(error);
				else if (resolve) resolve(resultingTree);
				else done(void 0, resultingTree, file);
			}
		}
	}
	runSync(tree, file) {
		let complete = false;
		let result;
		this.run(tree, file, realDone);
		assertDone("runSync", "run", complete);
		return result;
		function realDone(error, tree) {
			bail(error);
			result = tree;
			complete = true;
		}
	}
	stringify(tree, file) {
		this.freeze();
		const realFile = vfile(file);
		const compiler = this.compiler || this.Compiler;
		assertCompiler("stringify", compiler);
		assertNode(tree);
		return compiler(tree, realFile);
	}
	use(value, ...parameters) {
		const attachers = this.attachers;
		const namespace = this.namespace;
		assertUnfrozen("use", this.frozen);
		if (value === null || value === void 0) {} else if (typeof value === "function") addPlugin(value, parameters);
		else if (typeof value === "object") {
			if (Array.isArray(value)) addList(value);
			else addPreset(value);
		} else throw new TypeError("Expected usable value, not `" + value + "`");
		return this;
		function add(value) {
			if (typeof value === "function") addPlugin(value, []);
			else if (typeof value === "object") {
				if (Array.isArray(value)) {
					const [plugin, ...parameters] = value;
					addPlugin(plugin, parameters);
				} else addPreset(value);
			} else throw new TypeError("Expected usable value, not `" + value + "`");
		}
		function addPreset(result) {
			if (!("plugins" in result) && !("settings" in result)) throw new Error("Expected usable value but received an empty preset, which is probably a mistake: presets typically come with `plugins` and sometimes with `settings`, but this has neither");
			addList(result.plugins);
			if (result.settings) namespace.settings = (0, import_extend.default)(true, namespace.settings, result.settings);
		}
		function addList(plugins) {
			let index = -1;
			if (plugins === null || plugins === void 0) {} else if (Array.isArray(plugins)) while (++index < plugins.length) add(plugins[index]);
			else throw new TypeError("Expected a list of plugins, not `" + plugins + "`");
		}
		function addPlugin(plugin, parameters) {
			let index = -1;
			let entryIndex = -1;
			while (++index < attachers.length) if (attachers[index][0] === plugin) {
				entryIndex = index;
				break;
			}
			if (entryIndex === -1) attachers.push([plugin, ...parameters]);
			else if (parameters.length > 0) {
				let [primary, ...rest] = parameters;
				const currentPrimary = attachers[entryIndex][1];
				if (isPlainObject(currentPrimary) && isPlainObject(primary)) primary = (0, import_extend.default)(true, currentPrimary, primary);
				attachers[entryIndex] = [
					plugin,
					primary,
					...rest
				];
			}
		}
	}
}().freeze();
function assertParser(name, value) {
	if (typeof value !== "function") throw new TypeError("Cannot `" + name + "` without `parser`");
}
function assertCompiler(name, value) {
	if (typeof value !== "function") throw new TypeError("Cannot `" + name + "` without `compiler`");
}
function assertUnfrozen(name, frozen) {
	if (frozen) throw new Error("Cannot call `" + name + "` on a frozen processor.\nCreate a new processor first, by calling it: use `processor()` instead of `processor`.");
}
function assertNode(node) {
	if (!isPlainObject(node) || typeof node.type !== "string") throw new TypeError("Expected node, got `" + node + "`");
}
function assertDone(name, asyncName, complete) {
	if (!complete) throw new Error("`" + name + "` finished async. Use `" + asyncName + "` instead");
}
function vfile(value) {
	return looksLikeAVFile(value) ? value : new VFile(value);
}
function looksLikeAVFile(value) {
	return Boolean(value && typeof value === "object" && "message" in value && "messages" in value);
}
function looksLikeAValue(value) {
	return typeof value === "string" || isUint8Array(value);
}
function isUint8Array(value) {
	return Boolean(value && typeof value === "object" && "byteLength" in value && "byteOffset" in value);
}
// packages/core/src/markdown.ts
const MOST$1 = LIMITS.markdown;
const CONTAINER = />|[-+*][ \t]|\d{1,9}[.)][ \t]/g;
const LINE_OPENING = new RegExp(String.raw`^(?:[ \t]*(?:${CONTAINER.source})){1,${MOST$1.nesting + 1}}`, "gm");
const TABLE_RULE = /^(?=.*-)(?=.*[|:])[-|: \t>]+$/m;
function parserWithout(constructs, withTables = false) {
	const processor = unified().use(remarkParse);
	Object.assign(processor.data(), {
		micromarkExtensions: [{ disable: { null: constructs } }, ...withTables ? [gfmTable()] : []],
		fromMarkdownExtensions: withTables ? [gfmTableFromMarkdown()] : []
	});
	return (text) => processor.parse(text);
}
const AS_TEXT = [
	"attention",
	"htmlFlow",
	"htmlText"
];
const [parseProse, parseWithTables] = [parserWithout(AS_TEXT), parserWithout(AS_TEXT, true)];
const markdownBlocks = parserWithout([...[
	"attention",
	"labelStartLink",
	"labelStartImage",
	"labelEnd",
	"autolink"
], ...[
	"htmlText",
	"codeText",
	"characterEscape",
	"characterReference",
	"hardBreakEscape"
]]);
function exceeds(text, pattern, most) {
	return text.length > most && (text.match(pattern)?.length ?? 0) > most;
}
function blockExcess(text) {
	if (text.length > MOST$1.characters) return count(MOST$1.characters, "character");
	if (exceeds(text, /\n/g, MOST$1.lines - 1)) return count(MOST$1.lines, "line");
	let containers = 0;
	for (const opening of text.match(LINE_OPENING) ?? []) {
		const opened = opening.match(CONTAINER)?.length ?? 0;
		if (opened > MOST$1.nesting || opening.replaceAll("	", "    ").length > 4 * MOST$1.nesting) return `${MOST$1.nesting} levels of nesting`;
		containers += opened;
	}
	return containers > MOST$1.containers ? count(MOST$1.containers, "list or quote marker") : void 0;
}
function markdownExcess(text) {
	const ofBlocks = blockExcess(text);
	if (ofBlocks) return ofBlocks;
	if (exceeds(text, /[[\]]/g, MOST$1.brackets)) return count(MOST$1.brackets, "bracket");
	return exceeds(text, /[\\`<&!|]/g, MOST$1.marks) ? `${count(MOST$1.marks, "mark")} such as "<" and "\\"` : void 0;
}
function markdownInlines(text) {
	if (markdownExcess(text)) return null;
	return TABLE_RULE.test(text) ? parseWithTables(text) : parseProse(text);
}
function spanOf(node) {
	return {
		start: node.position?.start.offset ?? 0,
		end: node.position?.end.offset ?? 0
	};
}
// packages/core/src/order.ts
const ORIGINS = [
	"title",
	"description",
	"fragment",
	"changelog",
	"dependency"
];
function changeOf({ prs, commits, id }) {
	return prs[0] ?? commits[0] ?? id;
}
function ticketOrder(ticket) {
	return `${Number(/^\d+$/.test(ticket))}${ticket.replace(/\d+/g, (digits) => digits.padStart(20, "0"))}`;
}
function keyFor(name) {
	if (!name.startsWith("fields.")) return KEYS[name];
	return (entry) => spellField(fieldAt(entry.fields, name.slice(7))).join().replace(/^false$/, "");
}
const KEYS = {
	change: (entry, firstOfChange) => firstOfChange.get(changeOf(entry)) ?? 0,
	number: (entry) => entry.issue?.number ?? entry.prs[0] ?? Number.MAX_SAFE_INTEGER,
	merged: (entry) => entry.mergedAt ?? "",
	text: (entry) => entry.text,
	scope: (entry) => entry.scope ?? "",
	file: (entry) => entry.fragments[0] ?? "",
	tickets: (entry) => entry.tickets?.map(ticketOrder).join(" ") || `~${entry.text}`,
	origin: (entry) => ORIGINS.indexOf(entry.origin)
};
function compare$1(a, b) {
	return a < b ? -1 : Number(a > b);
}
function sortEntries(entries, keys) {
	if (keys.length === 0) return entries;
	const firstOfChange = new Map([...entries.entries()].reverse().map(([index, entry]) => [changeOf(entry), index]));
	const comparisons = keys.map((key) => {
		const [keyOf, direction] = [keyFor(key.replace(/^-/, "")), key.startsWith("-") ? -1 : 1];
		return (a, b) => direction * compare$1(keyOf(a, firstOfChange), keyOf(b, firstOfChange));
	});
	return entries.toSorted((a, b) => comparisons.reduce((order, next) => order || next(a, b), 0));
}
function union(first, second) {
	return [...new Set([...first, ...second])];
}
function mergeEntries(first, second) {
	return {
		...first,
		prs: union(first.prs, second.prs),
		commits: union(first.commits, second.commits),
		issues: union(first.issues, second.issues),
		fragments: union(first.fragments, second.fragments),
		authors: union(first.authors, second.authors),
		labels: union(first.labels, second.labels),
		breaking: first.breaking || second.breaking,
		...first.tickets || second.tickets ? { tickets: union(first.tickets ?? [], second.tickets ?? []).sort((a, b) => compare$1(ticketOrder(a), ticketOrder(b))) } : {}
	};
}
function mergeEqualTexts(entries) {
	const byText = new Map();
	for (const entry of entries) {
		const key = entry.issue || entry.notes ? `\0${entry.id}` : entry.text;
		const earlier = byText.get(key);
		byText.set(key, earlier ? mergeEntries(earlier, entry) : entry);
	}
	return [...byText.values()];
}
// packages/core/src/reconcile.ts
function withoutNumbers(subject) {
	return subject.replace(/(?: ?\(#\d+\)){1,5}$/, "").trim();
}
function digest(text) {
	return (0, node_crypto.createHash)("sha1").update(text).digest("base64").slice(0, 6);
}
// packages/core/src/sections.ts
function isPrinted({ placements }) {
	return placements.some(({ printed }) => printed);
}
function buildLevel(rows, rules, config, printsEmpty) {
	const rowsByRule = groupBy(rows, ({ steps }) => steps[0]?.rule);
	return rules.flatMap((rule) => {
		const byTitle = [...groupBy(rowsByRule.get(rule) ?? [], ({ steps }) => steps[0]?.title ?? "")].sort(([a], [b]) => compare$1(a, b));
		if (byTitle.length === 0 && printsEmpty && !rule.hidden && !rule["split-by"]) byTitle.push([rule.title, []]);
		return byTitle.map(([title, own]) => {
			const inner = own.map(({ entry, steps }) => ({
				entry,
				steps: steps.slice(1)
			}));
			const isAlone = inner.every(({ steps }) => steps[0]?.rule["needs-siblings"] ?? true);
			const direct = inner.filter(({ steps }) => isAlone || steps.length === 0).map(({ entry }) => entry);
			return {
				title,
				...Object.keys(rule.vars).length > 0 ? { vars: rule.vars } : {},
				...rule.entry ? { entryTemplate: rule.entry } : {},
				entries: sortEntries(config["merge-equal"] ? mergeEqualTexts(direct) : direct, rule.sort ?? config.sort),
				sections: isAlone ? [] : buildLevel(inner, rule.sections, config, false)
			};
		});
	});
}
function narrowed(entry, isWanted, isRefused) {
	if (isRefused(entry)) return null;
	if (!entry.children?.length) return isWanted(entry) ? entry : null;
	const children = entry.children.flatMap((child) => narrowed(child, isWanted(entry) ? () => true : isWanted, isRefused) ?? []);
	return children.length > 0 ? {
		...entry,
		children
	} : null;
}
function buildSupersections(rows, rules, config, printsEmpty) {
	const { sections: groups, rest } = config.supersections;
	const labelled = (labels) => (entry) => firstMatching(labels, entry.labels) !== void 0;
	const rowsOf = (isWanted, isRefused) => rows.flatMap(({ entry, steps }) => {
		const part = narrowed(entry, isWanted, isRefused);
		return part ? [{
			entry: part,
			steps
		}] : [];
	});
	const claimed = groups.flatMap(({ title, labels }) => {
		const own = rowsOf(labelled(labels), () => false);
		const sections = own.length > 0 ? buildLevel(own, rules, config, printsEmpty) : [];
		return own.length > 0 || printsEmpty ? [{
			title,
			group: true,
			entries: [],
			sections
		}] : [];
	});
	const unclaimed = buildLevel(rowsOf(() => true, labelled(groups.flatMap(({ labels }) => labels))), rules, config, false);
	return [...claimed, ...unclaimed.length > 0 ? [{
		title: rest,
		group: true,
		entries: [],
		sections: unclaimed
	}] : []];
}
function buildSections(placed, config, printsEmpty) {
	const { sections, lastResort, attention } = ruleTreeOf(config);
	const rows = placed.flatMap(({ entry, placements }) => placements.filter(({ printed }) => printed).map(({ steps, pages }, index) => ({
		entry: {
			...entry,
			...index > 0 ? { repeated: true } : {},
			...pages ? { pages } : {}
		},
		steps
	})));
	const isUnder = (rules) => ({ steps }) => rules.some((rule) => rule === steps[0]?.rule);
	const rules = sections.includes(lastResort) || !rows.some(isUnder([lastResort])) ? sections : [...sections, lastResort];
	return [...(config.supersections.sections.length > 0 ? buildSupersections : buildLevel)(rows.filter(isUnder(rules)), rules, config, printsEmpty), ...buildLevel(rows, config.attention.print ? attention : [], config, printsEmpty)];
}
// packages/core/src/version.ts
function cappedBump(from, bump, rules) {
	if (import_semver.default.major(from) > 0) return bump;
	return bump === "major" ? rules["breaking-before-1"] : bump === "minor" ? rules["feature-before-1"] : bump;
}
function nextStable({ baseline, bump: wanted, tags }, rules) {
	const { stable, candidate } = baseline;
	const promised = candidate ? withoutPrerelease(candidate.version) : baseline.opening;
	if (!stable) return {
		version: promised ?? rules.first,
		bump: wanted,
		diagnostics: []
	};
	const capped = cappedBump(stable.version, wanted, rules);
	const raise = (bump) => (bump === "none" ? null : import_semver.default.inc(stable.version, bump)) ?? stable.version;
	if (promised && compareVersions(promised, raise(capped)) >= 0 && !tags.some((tag) => tag.version === promised)) return {
		version: promised,
		bump: capped,
		diagnostics: []
	};
	const isFree = (bump) => !tags.some((tag) => tag.version === raise(bump));
	const bump = BUMPS$2.slice(1, BUMPS$2.indexOf(capped) + 1).findLast(isFree) ?? capped;
	const message = `the changes call for ${raise(capped)}, which another branch has released; using ${raise(bump)}`;
	return {
		version: raise(bump),
		bump,
		diagnostics: bump === capped ? [] : [warning$1("version-taken", message)]
	};
}
function nextVersion(question, rules) {
	const computed = nextStable(question, rules);
	const { declared, baseline, tags } = question;
	const next = declared !== void 0 && (!baseline.stable || compareVersions(declared, baseline.stable.version) > 0) && !tags.some(({ written }) => written === declared) ? {
		...computed,
		version: question.prerelease ? withoutPrerelease(declared) : declared,
		diagnostics: []
	} : computed;
	if (!question.prerelease) return next;
	if (next.bump === "none" && question.baseline.previous) return {
		...next,
		version: question.baseline.previous.written
	};
	const stem = `${next.version}-${question.prerelease}`;
	const counters = question.tags.map(({ written }) => written.startsWith(stem) ? Number(/^\.?(\d+)$/.exec(written.slice(stem.length))?.[1] ?? 0) : 0);
	return {
		...next,
		version: `${stem}${rules["prerelease-separator"]}${Math.max(0, ...counters) + 1}`
	};
}
// packages/core/src/version-folders.ts
const FOLDER_VERSION = /^\d+\.\d+\.\d+(?:-([a-z-]+)(\d+)?)?$/;
function isFolderVersion(version) {
	return FOLDER_VERSION.test(version) && import_semver.default.valid(version) !== null;
}
function labelOf(version) {
	const [, label, counter] = FOLDER_VERSION.exec(version) ?? [];
	return {
		label,
		counter: counter === void 0 ? void 0 : Number(counter)
	};
}
function isNewerFolder(version, latest, released) {
	const [own, other] = [labelOf(version).label, labelOf(latest).label];
	return own && other && own !== other && withoutPrerelease(version) === withoutPrerelease(latest) ? !released.includes(version) : compareVersions(version, latest) > 0;
}
function expectedFolder(latest, bump, config) {
	const { label, counter = 0 } = labelOf(latest);
	if (label) return `${withoutPrerelease(latest)}-${label}${counter + 1}`;
	const step = cappedBump(latest, bump, config.versioning);
	return import_semver.default.inc(latest, step === "none" ? "patch" : step) ?? latest;
}
function folderVersionFaults({ latest, proposed, bump, declaresStable }, config) {
	const { directory, "per-version": rules } = config.fragments;
	const prefix = config.versioning["tag-prefix"];
	const fault = (message) => [error$1("wrong-version-folder", message, { file: `${directory}/${prefix}${proposed}` })];
	const [{ label, counter }, before] = [labelOf(proposed), labelOf(latest)];
	const allowed = rules?.["allowed-labels"] ?? [];
	if (rules?.["require-label"] && !label) return fault(`the version needs a label, as in ${prefix}${proposed}-${allowed[0] ?? "beta"}1`);
	if (label && allowed.length > 0 && !allowed.includes(label)) return fault(`the label "${label}" is not one of ${allowed.join(", ")}`);
	if (declaresStable) return import_semver.default.major(proposed) >= 1 && import_semver.default.patch(proposed) === 0 && counter === void 0 ? [] : fault(`with ${rules?.["stable-field"]} the version must be ${prefix}1.0.0 or higher, with patch 0 and no counter`);
	const expected = expectedFolder(latest, bump, config);
	if (!(label ? label === before.label && (counter ?? 0) > 1 : !before.label && !rules?.relaxed) || proposed === expected) return [];
	return fault(`after ${prefix}${latest}, these entries make the next version ${prefix}${expected}; rename the folder to ${directory}/${prefix}${expected}`);
}
// packages/render/src/spans.ts
const CONTROL = new RegExp(String.raw`${/\x1b\[[\d;]*m/.source}|(?![\n\t])[\p{Cc}\u202A-\u202E\u2066-\u2069\uE000-\uE003\u2028\u2029]`, "gu");
function withoutControls(text) {
	return text.replace(CONTROL, (found) => found === "\u2028" || found === "\u2029" ? " " : "");
}
function splitCodeSpans(text) {
	const parts = [];
	const runs = [...text.matchAll(/`+/g)];
	const nextOfLength = new Map();
	const partners = [];
	for (const [index, run] of [...runs.entries()].reverse()) {
		partners[index] = nextOfLength.get(run[0].length);
		nextOfLength.set(run[0].length, run.index + run[0].length);
	}
	let cursor = 0;
	for (const [index, run] of runs.entries()) {
		const end = partners[index];
		if (run.index < cursor || end === void 0) continue;
		parts.push({
			text: text.slice(cursor, run.index),
			code: false
		}, {
			text: text.slice(run.index, end),
			code: true
		});
		cursor = end;
	}
	return [...parts, {
		text: text.slice(cursor),
		code: false
	}];
}
// packages/render/src/rst.ts
const LITERAL_BACKTICK = "";
function asRst(text) {
	return text.replaceAll("`", LITERAL_BACKTICK).replaceAll("](", `]\uE001(`);
}
function escapeForRst(text) {
	return splitCodeSpans(withoutControls(text.replace(/\s+/g, " ")).trim()).map((part) => part.code ? part.text : asRst(part.text.replace(/[\\*`|]|_(?![\p{L}\p{N}])/gu, "\\$&"))).join("");
}
function withoutDirectives(text) {
	return text.replace(/^([ \t]*(?:[-*+] +)*)\.\.(?=\s|$)/gm, "$1\\..");
}
function withoutFileDirectives(text) {
	return text.replace(/\.\.(?=\s+(?:\|[^|]*\|\s+)?(?:include|literalinclude|raw|csv-table)\s?::)/gi, "\\..");
}
function fromRst(text) {
	return text.replace(/``(.{1,1000}?)``|`([^`<]{1,500}?)\s*<([^<>\s]+)>`__?/gs, (found, code, label, url) => code === void 0 ? `[${label}](${url})` : code.includes("`") ? found : `\`${code}\``);
}
// packages/render/src/escape.ts
const REFERENCE$1 = /(?<![^\s(*])(?:https?:\/\/|www\.)[a-z0-9][a-z0-9.-]*[/:?#][^\s<\]]*|(?<![\w&/\\.-])([\w.-]{1,100}\/[\w.-]{1,100})?#([1-9]\d{0,8})\b|(?:(?<![a-z0-9])@|&#0*64;|&#x0*40;|&commat;)(?=\\?[a-z0-9])/gi;
function treatReferences(text, { target, repositoryUrl, unlinked }, linkable = true) {
	return text.replace(REFERENCE$1, (found, repository, number) => {
		if (number === void 0) return target === "github" && /[@;]$/.test(found) && found.length < 9 ? `${found}<!---->` : found;
		if (target === "github" || !repositoryUrl || !linkable || unlinked) return found;
		return `[${found}](${repository ? repositoryUrl.replace(/[^/]+\/[^/]+$/, repository) : repositoryUrl}/issues/${number})`;
	});
}
const URL_OR_MARKUP = new RegExp(`(${/(?<![^\s(])(?:https?:\/\/|www\.)[a-z\d][a-z\d.-]{0,250}(?:[/:?#](?:[\p{L}\p{N}_/%#?=+.:@~(),;!'-]|&(?!#?\w+;)){0,2000})?(?=[),;!"']*(?:\s|$))/u.source})|${/(?<=[hH][tT][tT][pP][sS]?):(?=\/\/)|(?<=[wW]{3})\./.source}|${/[\\`*~<$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|\](?=[(:[])|\[(?=\^|[^\]]{0,300}(?::\/\/|www\.))|&(?=#?\w+;)/gu.source}`, "gu");
function separateFromAddress(before) {
	const lastWord = before.slice(before.search(/(?<!\S)\S*$/));
	return /:\/\/|www\./i.test(lastWord) ? `${before} ` : before;
}
function escapeText(text, surface) {
	if (/^[\p{L}\p{N} ]*$/u.test(text) && !/^ | {2}| $/.test(text)) return text;
	if (surface.target === "rst") return escapeForRst(text);
	const parts = splitCodeSpans(withoutControls(text.replace(/\s+/g, " ")).trim());
	return parts.map((part, index) => {
		if (part.code) return part.text;
		const treated = treatReferences(part.text.replace(URL_OR_MARKUP, (found, url) => url ?? (found === "<" ? "&lt;" : `\\${found}`)), surface);
		return index < parts.length - 1 ? separateFromAddress(treated) : treated;
	}).join("").replace(/^(?:#(?=#*(?: |$))|>|[-+](?= |-|$)|\[(?=[ xX]\]|(?:\\.|[^\]\\])*\]$))/, "\\$&").replace(/^(\d{1,9})([.)])(?= |$)/, "$1\\$2");
}
function sectionTitle(title, { target }) {
	return withoutControls(target === "github" ? title.replaceAll("\\@", "@<!---->") : title);
}
function asDestination(url) {
	return url.replace(/[\s\p{Cc}()<>\\`|]/gu, (found) => found === "(" ? "%28" : found === ")" ? "%29" : encodeURIComponent(found));
}
function fenceFor(text, shortest) {
	const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
	return "`".repeat(Math.max(shortest, longest + 1));
}
function codeSpan(text) {
	const line = withoutControls(text.replace(/\s+/g, " "));
	const [fence, padding] = [fenceFor(line, 1), line.includes("`") ? " " : ""];
	return `${fence}${padding}${line}${padding}${fence}`;
}
function codeBlock(text, language = "") {
	const fence = fenceFor(text, 3);
	return `${fence}${language}\n${withoutControls(text).trimEnd()}\n${fence}`;
}
function forLog(text) {
	return withoutControls(text).replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replaceAll("##[", "## [");
}
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/nodes/identity.js
var require_identity = __commonJSMin(((exports) => {
	const ALIAS = Symbol.for("yaml.alias");
	const DOC = Symbol.for("yaml.document");
	const MAP = Symbol.for("yaml.map");
	const PAIR = Symbol.for("yaml.pair");
	const SCALAR = Symbol.for("yaml.scalar");
	const SEQ = Symbol.for("yaml.seq");
	const NODE_TYPE = Symbol.for("yaml.node.type");
	const isAlias = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === ALIAS;
	const isDocument = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === DOC;
	const isMap = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === MAP;
	const isPair = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === PAIR;
	const isScalar = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SCALAR;
	const isSeq = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SEQ;
	function isCollection(node) {
		if (node && typeof node === "object") switch (node[NODE_TYPE]) {
			case MAP:
			case SEQ: return true;
		}
		return false;
	}
	function isNode(node) {
		if (node && typeof node === "object") switch (node[NODE_TYPE]) {
			case ALIAS:
			case MAP:
			case SCALAR:
			case SEQ: return true;
		}
		return false;
	}
	const hasAnchor = (node) => (isScalar(node) || isCollection(node)) && !!node.anchor;
	exports.ALIAS = ALIAS;
	exports.DOC = DOC;
	exports.MAP = MAP;
	exports.NODE_TYPE = NODE_TYPE;
	exports.PAIR = PAIR;
	exports.SCALAR = SCALAR;
	exports.SEQ = SEQ;
	exports.hasAnchor = hasAnchor;
	exports.isAlias = isAlias;
	exports.isCollection = isCollection;
	exports.isDocument = isDocument;
	exports.isMap = isMap;
	exports.isNode = isNode;
	exports.isPair = isPair;
	exports.isScalar = isScalar;
	exports.isSeq = isSeq;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/visit.js
var require_visit = __commonJSMin(((exports) => {
	var identity = require_identity();
	const BREAK = Symbol("break visit");
	const SKIP = Symbol("skip children");
	const REMOVE = Symbol("remove node");
	function visit(node, visitor) {
		const visitor_ = initVisitor(visitor);
		if (identity.isDocument(node)) {
			if (visit_(null, node.contents, visitor_, Object.freeze([node])) === REMOVE) node.contents = null;
		} else visit_(null, node, visitor_, Object.freeze([]));
	}
	visit.BREAK = BREAK;
	visit.SKIP = SKIP;
	visit.REMOVE = REMOVE;
	function visit_(key, node, visitor, path) {
		const ctrl = callVisitor(key, node, visitor, path);
		if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
			replaceNode(key, path, ctrl);
			return visit_(key, ctrl, visitor, path);
		}
		if (typeof ctrl !== "symbol") {
			if (identity.isCollection(node)) {
				path = Object.freeze(path.concat(node));
				for (let i = 0; i < node.items.length; ++i) {
					const ci = visit_(i, node.items[i], visitor, path);
					if (typeof ci === "number") i = ci - 1;
					else if (ci === BREAK) return BREAK;
					else if (ci === REMOVE) {
						node.items.splice(i, 1);
						i -= 1;
					}
				}
			} else if (identity.isPair(node)) {
				path = Object.freeze(path.concat(node));
				const ck = visit_("key", node.key, visitor, path);
				if (ck === BREAK) return BREAK;
				else if (ck === REMOVE) node.key = null;
				const cv = visit_("value", node.value, visitor, path);
				if (cv === BREAK) return BREAK;
				else if (cv === REMOVE) node.value = null;
			}
		}
		return ctrl;
	}
	async function visitAsync(node, visitor) {
		const visitor_ = initVisitor(visitor);
		if (identity.isDocument(node)) {
			if (await visitAsync_(null, node.contents, visitor_, Object.freeze([node])) === REMOVE) node.contents = null;
		} else await visitAsync_(null, node, visitor_, Object.freeze([]));
	}
	visitAsync.BREAK = BREAK;
	visitAsync.SKIP = SKIP;
	visitAsync.REMOVE = REMOVE;
	async function visitAsync_(key, node, visitor, path) {
		const ctrl = await callVisitor(key, node, visitor, path);
		if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
			replaceNode(key, path, ctrl);
			return visitAsync_(key, ctrl, visitor, path);
		}
		if (typeof ctrl !== "symbol") {
			if (identity.isCollection(node)) {
				path = Object.freeze(path.concat(node));
				for (let i = 0; i < node.items.length; ++i) {
					const ci = await visitAsync_(i, node.items[i], visitor, path);
					if (typeof ci === "number") i = ci - 1;
					else if (ci === BREAK) return BREAK;
					else if (ci === REMOVE) {
						node.items.splice(i, 1);
						i -= 1;
					}
				}
			} else if (identity.isPair(node)) {
				path = Object.freeze(path.concat(node));
				const ck = await visitAsync_("key", node.key, visitor, path);
				if (ck === BREAK) return BREAK;
				else if (ck === REMOVE) node.key = null;
				const cv = await visitAsync_("value", node.value, visitor, path);
				if (cv === BREAK) return BREAK;
				else if (cv === REMOVE) node.value = null;
			}
		}
		return ctrl;
	}
	function initVisitor(visitor) {
		if (typeof visitor === "object" && (visitor.Collection || visitor.Node || visitor.Value)) return Object.assign({
			Alias: visitor.Node,
			Map: visitor.Node,
			Scalar: visitor.Node,
			Seq: visitor.Node
		}, visitor.Value && {
			Map: visitor.Value,
			Scalar: visitor.Value,
			Seq: visitor.Value
		}, visitor.Collection && {
			Map: visitor.Collection,
			Seq: visitor.Collection
		}, visitor);
		return visitor;
	}
	function callVisitor(key, node, visitor, path) {
		if (typeof visitor === "function") return visitor(key, node, path);
		if (identity.isMap(node)) return visitor.Map?.(key, node, path);
		if (identity.isSeq(node)) return visitor.Seq?.(key, node, path);
		if (identity.isPair(node)) return visitor.Pair?.(key, node, path);
		if (identity.isScalar(node)) return visitor.Scalar?.(key, node, path);
		if (identity.isAlias(node)) return visitor.Alias?.(key, node, path);
	}
	function replaceNode(key, path, node) {
		const parent = path[path.length - 1];
		if (identity.isCollection(parent)) parent.items[key] = node;
		else if (identity.isPair(parent)) {
			if (key === "key") parent.key = node;
			else parent.value = node;
		} else if (identity.isDocument(parent)) parent.contents = node;
		else {
			const pt = identity.isAlias(parent) ? "alias" : "scalar";
			throw new Error(`Cannot replace node with ${pt} parent`);
		}
	}
	exports.visit = visit;
	exports.visitAsync = visitAsync;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/doc/directives.js
var require_directives = __commonJSMin(((exports) => {
	var identity = require_identity();
	var visit = require_visit();
	const escapeChars = {
		"!": "%21",
		",": "%2C",
		"[": "%5B",
		"]": "%5D",
		"{": "%7B",
		"}": "%7D"
	};
	const escapeTagName = (tn) => tn.replace(/[!,[\]{}]/g, (ch) => escapeChars[ch]);
	var Directives = class Directives {
		constructor(yaml, tags) {
			this.docStart = null;
			this.docEnd = false;
			this.yaml = Object.assign({}, Directives.defaultYaml, yaml);
			this.tags = Object.assign({}, Directives.defaultTags, tags);
		}
		clone() {
			const copy = new Directives(this.yaml, this.tags);
			copy.docStart = this.docStart;
			return copy;
		}
		atDocument() {
			const res = new Directives(this.yaml, this.tags);
			switch (this.yaml.version) {
				case "1.1":
					this.atNextDocument = true;
					break;
				case "1.2":
					this.atNextDocument = false;
					this.yaml = {
						explicit: Directives.defaultYaml.explicit,
						version: "1.2"
					};
					this.tags = Object.assign({}, Directives.defaultTags);
			}
			return res;
		}
		add(line, onError) {
			if (this.atNextDocument) {
				this.yaml = {
					explicit: Directives.defaultYaml.explicit,
					version: "1.1"
				};
				this.tags = Object.assign({}, Directives.defaultTags);
				this.atNextDocument = false;
			}
			const parts = line.trim().split(/[ \t]+/);
			const name = parts.shift();
			switch (name) {
				case "%TAG": {
					if (parts.length !== 2) {
						onError(0, "%TAG directive should contain exactly two parts");
						if (parts.length < 2) return false;
					}
					const [handle, prefix] = parts;
					this.tags[handle] = prefix;
					return true;
				}
				case "%YAML": {
					this.yaml.explicit = true;
					if (parts.length !== 1) {
						onError(0, "%YAML directive should contain exactly one part");
						return false;
					}
					const [version] = parts;
					if (version === "1.1" || version === "1.2") {
						this.yaml.version = version;
						return true;
					} else {
						const isValid = /^\d+\.\d+$/.test(version);
						onError(6, `Unsupported YAML version ${version}`, isValid);
						return false;
					}
				}
				default:
					onError(0, `Unknown directive ${name}`, true);
					return false;
			}
		}
		tagName(source, onError) {
			if (source === "!") return "!";
			if (source[0] !== "!") {
				onError(`Not a valid tag: ${source}`);
				return null;
			}
			if (source[1] === "<") {
				const verbatim = source.slice(2, -1);
				if (verbatim === "!" || verbatim === "!!") {
					onError(`Verbatim tags aren't resolved, so ${source} is invalid.`);
					return null;
				}
				if (source[source.length - 1] !== ">") onError("Verbatim tags must end with a >");
				return verbatim;
			}
			const [, handle, suffix] = source.match(/^(.*!)([^!]*)$/s);
			if (!suffix) onError(`The ${source} tag has no suffix`);
			const prefix = this.tags[handle];
			if (prefix) try {
				return prefix + decodeURIComponent(suffix);
			} catch (error) {
				onError(String(error));
				return null;
			}
			if (handle === "!") return source;
			onError(`Could not resolve tag: ${source}`);
			return null;
		}
		tagString(tag) {
			for (const [handle, prefix] of Object.entries(this.tags)) if (tag.startsWith(prefix)) return handle + escapeTagName(tag.substring(prefix.length));
			return tag[0] === "!" ? tag : `!<${tag}>`;
		}
		toString(doc) {
			const lines = this.yaml.explicit ? [`%YAML ${this.yaml.version || "1.2"}`] : [];
			const tagEntries = Object.entries(this.tags);
			let tagNames;
			if (doc && tagEntries.length > 0 && identity.isNode(doc.contents)) {
				const tags = {};
				visit.visit(doc.contents, (_key, node) => {
					if (identity.isNode(node) && node.tag) tags[node.tag] = true;
				});
				tagNames = Object.keys(tags);
			} else tagNames = [];
			for (const [handle, prefix] of tagEntries) {
				if (handle === "!!" && prefix === "tag:yaml.org,2002:") continue;
				if (!doc || tagNames.some((tn) => tn.startsWith(prefix))) lines.push(`%TAG ${handle} ${prefix}`);
			}
			return lines.join("\n");
		}
	};
	Directives.defaultYaml = {
		explicit: false,
		version: "1.2"
	};
	Directives.defaultTags = { "!!": "tag:yaml.org,2002:" };
	exports.Directives = Directives;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/doc/anchors.js
var require_anchors = __commonJSMin(((exports) => {
	var identity = require_identity();
	var visit = require_visit();
	function anchorIsValid(anchor) {
		if (/[\x00-\x19\s,[\]{}]/.test(anchor)) {
			const msg = `Anchor must not contain whitespace or control characters: ${JSON.stringify(anchor)}`;
			throw new Error(msg);
		}
		return true;
	}
	function anchorNames(root) {
		const anchors = new Set();
		visit.visit(root, { Value(_key, node) {
			if (node.anchor) anchors.add(node.anchor);
		} });
		return anchors;
	}
	function findNewAnchor(prefix, exclude) {
		for (let i = 1;; ++i) {
			const name = `${prefix}${i}`;
			if (!exclude.has(name)) return name;
		}
	}
	function createNodeAnchors(doc, prefix) {
		const aliasObjects = [];
		const sourceObjects = new Map();
		let prevAnchors = null;
		return {
			onAnchor: (source) => {
				aliasObjects.push(source);
				prevAnchors ?? (prevAnchors = anchorNames(doc));
				const anchor = findNewAnchor(prefix, prevAnchors);
				prevAnchors.add(anchor);
				return anchor;
			},
			setAnchors: () => {
				for (const source of aliasObjects) {
					const ref = sourceObjects.get(source);
					if (typeof ref === "object" && ref.anchor && (identity.isScalar(ref.node) || identity.isCollection(ref.node))) ref.node.anchor = ref.anchor;
					else {
						const error = new Error("Failed to resolve repeated object (this should not happen)");
						error.source = source;
						throw error;
					}
				}
			},
			sourceObjects
		};
	}
	exports.anchorIsValid = anchorIsValid;
	exports.anchorNames = anchorNames;
	exports.createNodeAnchors = createNodeAnchors;
	exports.findNewAnchor = findNewAnchor;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/doc/applyReviver.js
var require_applyReviver = __commonJSMin(((exports) => {
	function applyReviver(reviver, obj, key, val) {
		if (val && typeof val === "object") {
			if (Array.isArray(val)) for (let i = 0, len = val.length; i < len; ++i) {
				const v0 = val[i];
				const v1 = applyReviver(reviver, val, String(i), v0);
				if (v1 === void 0) delete val[i];
				else if (v1 !== v0) val[i] = v1;
			}
			else if (val instanceof Map) for (const k of Array.from(val.keys())) {
				const v0 = val.get(k);
				const v1 = applyReviver(reviver, val, k, v0);
				if (v1 === void 0) val.delete(k);
				else if (v1 !== v0) val.set(k, v1);
			}
			else if (val instanceof Set) for (const v0 of Array.from(val)) {
				const v1 = applyReviver(reviver, val, v0, v0);
				if (v1 === void 0) val.delete(v0);
				else if (v1 !== v0) {
					val.delete(v0);
					val.add(v1);
				}
			}
			else for (const [k, v0] of Object.entries(val)) {
				const v1 = applyReviver(reviver, val, k, v0);
				if (v1 === void 0) delete val[k];
				else if (v1 !== v0) val[k] = v1;
			}
		}
		return reviver.call(obj, key, val);
	}
	exports.applyReviver = applyReviver;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/nodes/toJS.js
var require_toJS = __commonJSMin(((exports) => {
	var identity = require_identity();
	function toJS(value, arg, ctx) {
		if (Array.isArray(value)) return value.map((v, i) => toJS(v, String(i), ctx));
		if (value && typeof value.toJSON === "function") {
			if (!ctx || !identity.hasAnchor(value)) return value.toJSON(arg, ctx);
			const data = {
				aliasCount: 0,
				count: 1,
				res: void 0
			};
			ctx.anchors.set(value, data);
			ctx.onCreate = (res) => {
				data.res = res;
				delete ctx.onCreate;
			};
			const res = value.toJSON(arg, ctx);
			if (ctx.onCreate) ctx.onCreate(res);
			return res;
		}
		if (typeof value === "bigint" && !ctx?.keep) return Number(value);
		return value;
	}
	exports.toJS = toJS;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/nodes/Node.js
var require_Node = __commonJSMin(((exports) => {
	var applyReviver = require_applyReviver();
	var identity = require_identity();
	var toJS = require_toJS();
	var NodeBase = class {
		constructor(type) {
			Object.defineProperty(this, identity.NODE_TYPE, { value: type });
		}
		clone() {
			const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
			if (this.range) copy.range = this.range.slice();
			return copy;
		}
		toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
			if (!identity.isDocument(doc)) throw new TypeError("A document argument is required");
			const ctx = {
				anchors: new Map(),
				doc,
				keep: true,
				mapAsMap: mapAsMap === true,
				mapKeyWarned: false,
				maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
			};
			const res = toJS.toJS(this, "", ctx);
			if (typeof onAnchor === "function") for (const { count, res } of ctx.anchors.values()) onAnchor(res, count);
			return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
		}
	};
	exports.NodeBase = NodeBase;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/nodes/Alias.js
var require_Alias = __commonJSMin(((exports) => {
	var anchors = require_anchors();
	var visit = require_visit();
	var identity = require_identity();
	var Node = require_Node();
	var toJS = require_toJS();
	var Alias = class extends Node.NodeBase {
		constructor(source) {
			super(identity.ALIAS);
			this.source = source;
			Object.defineProperty(this, "tag", { set() {
				throw new Error("Alias nodes cannot have tags");
			} });
		}
		resolve(doc, ctx) {
			if (ctx?.maxAliasCount === 0) throw new ReferenceError("Alias resolution is disabled");
			let nodes;
			if (ctx?.aliasResolveCache) nodes = ctx.aliasResolveCache;
			else {
				nodes = [];
				visit.visit(doc, { Node: (_key, node) => {
					if (identity.isAlias(node) || identity.hasAnchor(node)) nodes.push(node);
				} });
				if (ctx) ctx.aliasResolveCache = nodes;
			}
			let found = void 0;
			for (const node of nodes) {
				if (node === this) break;
				if (node.anchor === this.source) found = node;
			}
			if (found && ctx) {
				const { anchors, doc, maxAliasCount } = ctx;
				let data = anchors.get(found);
				if (!data) {
					toJS.toJS(found, null, ctx);
					data = anchors.get(found);
				}
				if (data?.res === void 0) throw new ReferenceError("This should not happen: Alias anchor was not resolved?");
				if (maxAliasCount >= 0) {
					data.count += 1;
					if (data.aliasCount === 0) data.aliasCount = getAliasCount(doc, found, anchors);
					if (data.count * data.aliasCount > maxAliasCount) throw new ReferenceError("Excessive alias count indicates a resource exhaustion attack");
				}
			}
			return found;
		}
		toJSON(_arg, ctx) {
			if (!ctx) return { source: this.source };
			const source = this.resolve(ctx.doc, ctx);
			if (!source) {
				const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
				throw new ReferenceError(msg);
			}
			return ctx.anchors.get(source).res;
		}
		toString(ctx, _onComment, _onChompKeep) {
			const src = `*${this.source}`;
			if (ctx) {
				anchors.anchorIsValid(this.source);
				if (ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
					const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
					throw new Error(msg);
				}
				if (ctx.implicitKey) return `${src} `;
			}
			return src;
		}
	};
	function getAliasCount(doc, node, anchors) {
		if (identity.isAlias(node)) {
			const source = node.resolve(doc);
			const anchor = anchors && source && anchors.get(source);
			return anchor ? anchor.count * anchor.aliasCount : 0;
		} else if (identity.isCollection(node)) {
			let count = 0;
			for (const item of node.items) {
				const c = getAliasCount(doc, item, anchors);
				if (c > count) count = c;
			}
			return count;
		} else if (identity.isPair(node)) {
			const kc = getAliasCount(doc, node.key, anchors);
			const vc = getAliasCount(doc, node.value, anchors);
			return Math.max(kc, vc);
		}
		return 1;
	}
	exports.Alias = Alias;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/nodes/Scalar.js
var require_Scalar = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Node = require_Node();
	var toJS = require_toJS();
	const isScalarValue = (value) => !value || typeof value !== "function" && typeof value !== "object";
	var Scalar = class extends Node.NodeBase {
		constructor(value) {
			super(identity.SCALAR);
			this.value = value;
		}
		toJSON(arg, ctx) {
			return ctx?.keep ? this.value : toJS.toJS(this.value, arg, ctx);
		}
		toString() {
			return String(this.value);
		}
	};
	Scalar.BLOCK_FOLDED = "BLOCK_FOLDED";
	Scalar.BLOCK_LITERAL = "BLOCK_LITERAL";
	Scalar.PLAIN = "PLAIN";
	Scalar.QUOTE_DOUBLE = "QUOTE_DOUBLE";
	Scalar.QUOTE_SINGLE = "QUOTE_SINGLE";
	exports.Scalar = Scalar;
	exports.isScalarValue = isScalarValue;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/doc/createNode.js
var require_createNode = __commonJSMin(((exports) => {
	var Alias = require_Alias();
	var identity = require_identity();
	var Scalar = require_Scalar();
	const defaultTagPrefix = "tag:yaml.org,2002:";
	function findTagObject(value, tagName, tags) {
		if (tagName) {
			const match = tags.filter((t) => t.tag === tagName);
			const tagObj = match.find((t) => !t.format) ?? match[0];
			if (!tagObj) throw new Error(`Tag ${tagName} not found`);
			return tagObj;
		}
		return tags.find((t) => t.identify?.(value) && !t.format);
	}
	function createNode(value, tagName, ctx) {
		if (identity.isDocument(value)) value = value.contents;
		if (identity.isNode(value)) return value;
		if (identity.isPair(value)) {
			const map = ctx.schema[identity.MAP].createNode?.(ctx.schema, null, ctx);
			map.items.push(value);
			return map;
		}
		if (value instanceof String || value instanceof Number || value instanceof Boolean || typeof BigInt !== "undefined" && value instanceof BigInt) value = value.valueOf();
		const { aliasDuplicateObjects, onAnchor, onTagObj, schema, sourceObjects } = ctx;
		let ref = void 0;
		if (aliasDuplicateObjects && value && typeof value === "object") {
			ref = sourceObjects.get(value);
			if (ref) {
				ref.anchor ?? (ref.anchor = onAnchor(value));
				return new Alias.Alias(ref.anchor);
			} else {
				ref = {
					anchor: null,
					node: null
				};
				sourceObjects.set(value, ref);
			}
		}
		if (tagName?.startsWith("!!")) tagName = defaultTagPrefix + tagName.slice(2);
		let tagObj = findTagObject(value, tagName, schema.tags);
		if (!tagObj) {
			if (value && typeof value.toJSON === "function") value = value.toJSON();
			if (!value || typeof value !== "object") {
				const node = new Scalar.Scalar(value);
				if (ref) ref.node = node;
				return node;
			}
			tagObj = value instanceof Map ? schema[identity.MAP] : Symbol.iterator in Object(value) ? schema[identity.SEQ] : schema[identity.MAP];
		}
		if (onTagObj) {
			onTagObj(tagObj);
			delete ctx.onTagObj;
		}
		const node = tagObj?.createNode ? tagObj.createNode(ctx.schema, value, ctx) : typeof tagObj?.nodeClass?.from === "function" ? tagObj.nodeClass.from(ctx.schema, value, ctx) : new Scalar.Scalar(value);
		if (tagName) node.tag = tagName;
		else if (!tagObj.default) node.tag = tagObj.tag;
		if (ref) ref.node = node;
		return node;
	}
	exports.createNode = createNode;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/nodes/Collection.js
var require_Collection = __commonJSMin(((exports) => {
	var createNode = require_createNode();
	var identity = require_identity();
	var Node = require_Node();
	function collectionFromPath(schema, path, value) {
		let v = value;
		for (let i = path.length - 1; i >= 0; --i) {
			const k = path[i];
			if (typeof k === "number" && Number.isInteger(k) && k >= 0) {
				const a = [];
				a[k] = v;
				v = a;
			} else v = new Map([[k, v]]);
		}
		return createNode.createNode(v, void 0, {
			aliasDuplicateObjects: false,
			keepUndefined: false,
			onAnchor: () => {
				throw new Error("This should not happen, please report a bug.");
			},
			schema,
			sourceObjects: new Map()
		});
	}
	const isEmptyPath = (path) => path == null || typeof path === "object" && !!path[Symbol.iterator]().next().done;
	var Collection = class extends Node.NodeBase {
		constructor(type, schema) {
			super(type);
			Object.defineProperty(this, "schema", {
				value: schema,
				configurable: true,
				enumerable: false,
				writable: true
			});
		}
		clone(schema) {
			const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
			if (schema) copy.schema = schema;
			copy.items = copy.items.map((it) => identity.isNode(it) || identity.isPair(it) ? it.clone(schema) : it);
			if (this.range) copy.range = this.range.slice();
			return copy;
		}
		addIn(path, value) {
			if (isEmptyPath(path)) this.add(value);
			else {
				const [key, ...rest] = path;
				const node = this.get(key, true);
				if (identity.isCollection(node)) node.addIn(rest, value);
				else if (node === void 0 && this.schema) this.set(key, collectionFromPath(this.schema, rest, value));
				else throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
			}
		}
		deleteIn(path) {
			const [key, ...rest] = path;
			if (rest.length === 0) return this.delete(key);
			const node = this.get(key, true);
			if (identity.isCollection(node)) return node.deleteIn(rest);
			else throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
		}
		getIn(path, keepScalar) {
			const [key, ...rest] = path;
			const node = this.get(key, true);
			if (rest.length === 0) return !keepScalar && identity.isScalar(node) ? node.value : node;
			else return identity.isCollection(node) ? node.getIn(rest, keepScalar) : void 0;
		}
		hasAllNullValues(allowScalar) {
			return this.items.every((node) => {
				if (!identity.isPair(node)) return false;
				const n = node.value;
				return n == null || allowScalar && identity.isScalar(n) && n.value == null && !n.commentBefore && !n.comment && !n.tag;
			});
		}
		hasIn(path) {
			const [key, ...rest] = path;
			if (rest.length === 0) return this.has(key);
			const node = this.get(key, true);
			return identity.isCollection(node) ? node.hasIn(rest) : false;
		}
		setIn(path, value) {
			const [key, ...rest] = path;
			if (rest.length === 0) this.set(key, value);
			else {
				const node = this.get(key, true);
				if (identity.isCollection(node)) node.setIn(rest, value);
				else if (node === void 0 && this.schema) this.set(key, collectionFromPath(this.schema, rest, value));
				else throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
			}
		}
	};
	exports.Collection = Collection;
	exports.collectionFromPath = collectionFromPath;
	exports.isEmptyPath = isEmptyPath;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/stringify/stringifyComment.js
var require_stringifyComment = __commonJSMin(((exports) => {
	const stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, "#");
	function indentComment(comment, indent) {
		if (/^\n+$/.test(comment)) return comment.substring(1);
		return indent ? comment.replace(/^(?! *$)/gm, indent) : comment;
	}
	const lineComment = (str, indent, comment) => str.endsWith("\n") ? indentComment(comment, indent) : comment.includes("\n") ? "\n" + indentComment(comment, indent) : (str.endsWith(" ") ? "" : " ") + comment;
	exports.indentComment = indentComment;
	exports.lineComment = lineComment;
	exports.stringifyComment = stringifyComment;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/stringify/foldFlowLines.js
var require_foldFlowLines = __commonJSMin(((exports) => {
	const FOLD_FLOW = "flow";
	const FOLD_BLOCK = "block";
	const FOLD_QUOTED = "quoted";
	function foldFlowLines(text, indent, mode = "flow", { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
		if (!lineWidth || lineWidth < 0) return text;
		if (lineWidth < minContentWidth) minContentWidth = 0;
		const endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
		if (text.length <= endStep) return text;
		const folds = [];
		const escapedFolds = {};
		let end = lineWidth - indent.length;
		if (typeof indentAtStart === "number") {
			if (indentAtStart > lineWidth - Math.max(2, minContentWidth)) folds.push(0);
			else end = lineWidth - indentAtStart;
		}
		let split = void 0;
		let prev = void 0;
		let overflow = false;
		let i = -1;
		let escStart = -1;
		let escEnd = -1;
		if (mode === FOLD_BLOCK) {
			i = consumeMoreIndentedLines(text, i, indent.length);
			if (i !== -1) end = i + endStep;
		}
		for (let ch; ch = text[i += 1];) {
			if (mode === FOLD_QUOTED && ch === "\\") {
				escStart = i;
				switch (text[i + 1]) {
					case "x":
						i += 3;
						break;
					case "u":
						i += 5;
						break;
					case "U":
						i += 9;
						break;
					default: i += 1;
				}
				escEnd = i;
			}
			if (ch === "\n") {
				if (mode === FOLD_BLOCK) i = consumeMoreIndentedLines(text, i, indent.length);
				end = i + indent.length + endStep;
				split = void 0;
			} else {
				if (ch === " " && prev && prev !== " " && prev !== "\n" && prev !== "	") {
					const next = text[i + 1];
					if (next && next !== " " && next !== "\n" && next !== "	") split = i;
				}
				if (i >= end) {
					if (split) {
						folds.push(split);
						end = split + endStep;
						split = void 0;
					} else if (mode === FOLD_QUOTED) {
						while (prev === " " || prev === "	") {
							prev = ch;
							ch = text[i += 1];
							overflow = true;
						}
						const j = i > escEnd + 1 ? i - 2 : escStart - 1;
						if (escapedFolds[j]) return text;
						folds.push(j);
						escapedFolds[j] = true;
						end = j + endStep;
						split = void 0;
					} else overflow = true;
				}
			}
			prev = ch;
		}
		if (overflow && onOverflow) onOverflow();
		if (folds.length === 0) return text;
		if (onFold) onFold();
		let res = text.slice(0, folds[0]);
		for (let i = 0; i < folds.length; ++i) {
			const fold = folds[i];
			const end = folds[i + 1] || text.length;
			if (fold === 0) res = `\n${indent}${text.slice(0, end)}`;
			else {
				if (mode === FOLD_QUOTED && escapedFolds[fold]) res += `${text[fold]}\\`;
				res += `\n${indent}${text.slice(fold + 1, end)}`;
			}
		}
		return res;
	}
	function consumeMoreIndentedLines(text, i, indent) {
		let end = i;
		let start = i + 1;
		let ch = text[start];
		while (ch === " " || ch === "	") if (i < start + indent) ch = text[++i];
		else {
			do
				ch = text[++i];
			while (ch && ch !== "\n");
			end = i;
			start = i + 1;
			ch = text[start];
		}
		return end;
	}
	exports.FOLD_BLOCK = FOLD_BLOCK;
	exports.FOLD_FLOW = FOLD_FLOW;
	exports.FOLD_QUOTED = FOLD_QUOTED;
	exports.foldFlowLines = foldFlowLines;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/stringify/stringifyString.js
var require_stringifyString = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var foldFlowLines = require_foldFlowLines();
	const getFoldOptions = (ctx, isBlock) => ({
		indentAtStart: isBlock ? ctx.indent.length : ctx.indentAtStart,
		lineWidth: ctx.options.lineWidth,
		minContentWidth: ctx.options.minContentWidth
	});
	const containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
	function lineLengthOverLimit(str, lineWidth, indentLength) {
		if (!lineWidth || lineWidth < 0) return false;
		const limit = lineWidth - indentLength;
		const strLen = str.length;
		if (strLen <= limit) return false;
		for (let i = 0, start = 0; i < strLen; ++i) if (str[i] === "\n") {
			if (i - start > limit) return true;
			start = i + 1;
			if (strLen - start <= limit) return false;
		}
		return true;
	}
	function doubleQuotedString(value, ctx) {
		const json = JSON.stringify(value);
		if (ctx.options.doubleQuotedAsJSON) return json;
		const { implicitKey } = ctx;
		const minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength;
		const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
		let str = "";
		let start = 0;
		for (let i = 0, ch = json[i]; ch; ch = json[++i]) {
			if (ch === " " && json[i + 1] === "\\" && json[i + 2] === "n") {
				str += json.slice(start, i) + "\\ ";
				i += 1;
				start = i;
				ch = "\\";
			}
			if (ch === "\\") switch (json[i + 1]) {
				case "u":
					{
						str += json.slice(start, i);
						const code = json.substr(i + 2, 4);
						switch (code) {
							case "0000":
								str += "\\0";
								break;
							case "0007":
								str += "\\a";
								break;
							case "000b":
								str += "\\v";
								break;
							case "001b":
								str += "\\e";
								break;
							case "0085":
								str += "\\N";
								break;
							case "00a0":
								str += "\\_";
								break;
							case "2028":
								str += "\\L";
								break;
							case "2029":
								str += "\\P";
								break;
							default: if (code.substr(0, 2) === "00") str += "\\x" + code.substr(2);
							else str += json.substr(i, 6);
						}
						i += 5;
						start = i + 1;
					}
					break;
				case "n":
					if (implicitKey || json[i + 2] === "\"" || json.length < minMultiLineLength) i += 1;
					else {
						str += json.slice(start, i) + "\n\n";
						while (json[i + 2] === "\\" && json[i + 3] === "n" && json[i + 4] !== "\"") {
							str += "\n";
							i += 2;
						}
						str += indent;
						if (json[i + 2] === " ") str += "\\";
						i += 1;
						start = i + 1;
					}
					break;
				default: i += 1;
			}
		}
		str = start ? str + json.slice(start) : json;
		return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_QUOTED, getFoldOptions(ctx, false));
	}
	function singleQuotedString(value, ctx) {
		if (ctx.options.singleQuote === false || ctx.implicitKey && value.includes("\n") || /[ \t]\n|\n[ \t]/.test(value)) return doubleQuotedString(value, ctx);
		const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
		const res = "'" + value.replace(/'/g, "''").replace(/\n+/g, `$&\n${indent}`) + "'";
		return ctx.implicitKey ? res : foldFlowLines.foldFlowLines(res, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
	}
	function quotedString(value, ctx) {
		const { singleQuote } = ctx.options;
		let qs;
		if (singleQuote === false) qs = doubleQuotedString;
		else {
			const hasDouble = value.includes("\"");
			const hasSingle = value.includes("'");
			if (hasDouble && !hasSingle) qs = singleQuotedString;
			else if (hasSingle && !hasDouble) qs = doubleQuotedString;
			else qs = singleQuote ? singleQuotedString : doubleQuotedString;
		}
		return qs(value, ctx);
	}
	let blockEndNewlines;
	try {
		blockEndNewlines = new RegExp("(^|(?<!\n))\n+(?!\n|$)", "g");
	} catch {
		blockEndNewlines = /\n+(?!\n|$)/g;
	}
	function blockString({ comment, type, value }, ctx, onComment, onChompKeep) {
		const { blockQuote, commentString, lineWidth } = ctx.options;
		if (!blockQuote || /\n[\t ]+$/.test(value)) return quotedString(value, ctx);
		const indent = ctx.indent || (ctx.forceBlockIndent || containsDocumentMarker(value) ? "  " : "");
		const literal = blockQuote === "literal" ? true : blockQuote === "folded" || type === Scalar.Scalar.BLOCK_FOLDED ? false : type === Scalar.Scalar.BLOCK_LITERAL ? true : !lineLengthOverLimit(value, lineWidth, indent.length);
		if (!value) return literal ? "|\n" : ">\n";
		let chomp;
		let endStart;
		for (endStart = value.length; endStart > 0; --endStart) {
			const ch = value[endStart - 1];
			if (ch !== "\n" && ch !== "	" && ch !== " ") break;
		}
		let end = value.substring(endStart);
		const endNlPos = end.indexOf("\n");
		if (endNlPos === -1) chomp = "-";
		else if (value === end || endNlPos !== end.length - 1) {
			chomp = "+";
			if (onChompKeep) onChompKeep();
		} else chomp = "";
		if (end) {
			value = value.slice(0, -end.length);
			if (end[end.length - 1] === "\n") end = end.slice(0, -1);
			end = end.replace(blockEndNewlines, `$&${indent}`);
		}
		let startWithSpace = false;
		let startEnd;
		let startNlPos = -1;
		for (startEnd = 0; startEnd < value.length; ++startEnd) {
			const ch = value[startEnd];
			if (ch === " ") startWithSpace = true;
			else if (ch === "\n") startNlPos = startEnd;
			else break;
		}
		let start = value.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
		if (start) {
			value = value.substring(start.length);
			start = start.replace(/\n+/g, `$&${indent}`);
		}
		let header = (startWithSpace ? indent ? "2" : "1" : "") + chomp;
		if (comment) {
			header += " " + commentString(comment.replace(/ ?[\r\n]+/g, " "));
			if (onComment) onComment();
		}
		if (!literal) {
			const foldedValue = value.replace(/\n+/g, "\n$&").replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, "$1$2").replace(/\n+/g, `$&${indent}`);
			let literalFallback = false;
			const foldOptions = getFoldOptions(ctx, true);
			if (blockQuote !== "folded" && type !== Scalar.Scalar.BLOCK_FOLDED) foldOptions.onOverflow = () => {
				literalFallback = true;
			};
			const body = foldFlowLines.foldFlowLines(`${start}${foldedValue}${end}`, indent, foldFlowLines.FOLD_BLOCK, foldOptions);
			if (!literalFallback) return `>${header}\n${indent}${body}`;
		}
		value = value.replace(/\n+/g, `$&${indent}`);
		return `|${header}\n${indent}${start}${value}${end}`;
	}
	function plainString(item, ctx, onComment, onChompKeep) {
		const { type, value } = item;
		const { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
		if (implicitKey && value.includes("\n") || inFlow && /[[\]{},]/.test(value)) return quotedString(value, ctx);
		if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value)) return implicitKey || inFlow || !value.includes("\n") ? quotedString(value, ctx) : blockString(item, ctx, onComment, onChompKeep);
		if (!implicitKey && !inFlow && type !== Scalar.Scalar.PLAIN && value.includes("\n")) return blockString(item, ctx, onComment, onChompKeep);
		if (containsDocumentMarker(value)) {
			if (indent === "") {
				ctx.forceBlockIndent = true;
				return blockString(item, ctx, onComment, onChompKeep);
			} else if (implicitKey && indent === indentStep) return quotedString(value, ctx);
		}
		const str = value.replace(/\n+/g, `$&\n${indent}`);
		if (actualString) {
			const test = (tag) => tag.default && tag.tag !== "tag:yaml.org,2002:str" && tag.test?.test(str);
			const { compat, tags } = ctx.doc.schema;
			if (tags.some(test) || compat?.some(test)) return quotedString(value, ctx);
		}
		return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
	}
	function stringifyString(item, ctx, onComment, onChompKeep) {
		const { implicitKey, inFlow } = ctx;
		const ss = typeof item.value === "string" ? item : Object.assign({}, item, { value: String(item.value) });
		let { type } = item;
		if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
			if (/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss.value)) type = Scalar.Scalar.QUOTE_DOUBLE;
		}
		const _stringify = (_type) => {
			switch (_type) {
				case Scalar.Scalar.BLOCK_FOLDED:
				case Scalar.Scalar.BLOCK_LITERAL: return implicitKey || inFlow ? quotedString(ss.value, ctx) : blockString(ss, ctx, onComment, onChompKeep);
				case Scalar.Scalar.QUOTE_DOUBLE: return doubleQuotedString(ss.value, ctx);
				case Scalar.Scalar.QUOTE_SINGLE: return singleQuotedString(ss.value, ctx);
				case Scalar.Scalar.PLAIN: return plainString(ss, ctx, onComment, onChompKeep);
				default: return null;
			}
		};
		let res = _stringify(type);
		if (res === null) {
			const { defaultKeyType, defaultStringType } = ctx.options;
			const t = implicitKey && defaultKeyType || defaultStringType;
			res = _stringify(t);
			if (res === null) throw new Error(`Unsupported default string type ${t}`);
		}
		return res;
	}
	exports.stringifyString = stringifyString;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/stringify/stringify.js
var require_stringify = __commonJSMin(((exports) => {
	var anchors = require_anchors();
	var identity = require_identity();
	var stringifyComment = require_stringifyComment();
	var stringifyString = require_stringifyString();
	function createStringifyContext(doc, options) {
		const opt = Object.assign({
			blockQuote: true,
			commentString: stringifyComment.stringifyComment,
			defaultKeyType: null,
			defaultStringType: "PLAIN",
			directives: null,
			doubleQuotedAsJSON: false,
			doubleQuotedMinMultiLineLength: 40,
			falseStr: "false",
			flowCollectionPadding: true,
			indentSeq: true,
			lineWidth: 80,
			minContentWidth: 20,
			nullStr: "null",
			simpleKeys: false,
			singleQuote: null,
			trailingComma: false,
			trueStr: "true",
			verifyAliasOrder: true
		}, doc.schema.toStringOptions, options);
		let inFlow;
		switch (opt.collectionStyle) {
			case "block":
				inFlow = false;
				break;
			case "flow":
				inFlow = true;
				break;
			default: inFlow = null;
		}
		return {
			anchors: new Set(),
			doc,
			flowCollectionPadding: opt.flowCollectionPadding ? " " : "",
			indent: "",
			indentStep: typeof opt.indent === "number" ? " ".repeat(opt.indent) : "  ",
			inFlow,
			options: opt
		};
	}
	function getTagObject(tags, item) {
		if (item.tag) {
			const match = tags.filter((t) => t.tag === item.tag);
			if (match.length > 0) return match.find((t) => t.format === item.format) ?? match[0];
		}
		let tagObj = void 0;
		let obj;
		if (identity.isScalar(item)) {
			obj = item.value;
			let match = tags.filter((t) => t.identify?.(obj));
			if (match.length > 1) {
				const testMatch = match.filter((t) => t.test);
				if (testMatch.length > 0) match = testMatch;
			}
			tagObj = match.find((t) => t.format === item.format) ?? match.find((t) => !t.format);
		} else {
			obj = item;
			tagObj = tags.find((t) => t.nodeClass && obj instanceof t.nodeClass);
		}
		if (!tagObj) {
			const name = obj?.constructor?.name ?? (obj === null ? "null" : typeof obj);
			throw new Error(`Tag not resolved for ${name} value`);
		}
		return tagObj;
	}
	function stringifyProps(node, tagObj, { anchors: anchors$1, doc }) {
		if (!doc.directives) return "";
		const props = [];
		const anchor = (identity.isScalar(node) || identity.isCollection(node)) && node.anchor;
		if (anchor && anchors.anchorIsValid(anchor)) {
			anchors$1.add(anchor);
			props.push(`&${anchor}`);
		}
		const tag = node.tag ?? (tagObj.default ? null : tagObj.tag);
		if (tag) props.push(doc.directives.tagString(tag));
		return props.join(" ");
	}
	function stringify(item, ctx, onComment, onChompKeep) {
		if (identity.isPair(item)) return item.toString(ctx, onComment, onChompKeep);
		if (identity.isAlias(item)) {
			if (ctx.doc.directives) return item.toString(ctx);
			if (ctx.resolvedAliases?.has(item)) throw new TypeError(`Cannot stringify circular structure without alias nodes`);
			else {
				if (ctx.resolvedAliases) ctx.resolvedAliases.add(item);
				else ctx.resolvedAliases = new Set([item]);
				item = item.resolve(ctx.doc);
			}
		}
		let tagObj = void 0;
		const node = identity.isNode(item) ? item : ctx.doc.createNode(item, { onTagObj: (o) => tagObj = o });
		tagObj ?? (tagObj = getTagObject(ctx.doc.schema.tags, node));
		const props = stringifyProps(node, tagObj, ctx);
		if (props.length > 0) ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1;
		const str = typeof tagObj.stringify === "function" ? tagObj.stringify(node, ctx, onComment, onChompKeep) : identity.isScalar(node) ? stringifyString.stringifyString(node, ctx, onComment, onChompKeep) : node.toString(ctx, onComment, onChompKeep);
		if (!props) return str;
		return identity.isScalar(node) || str[0] === "{" || str[0] === "[" ? `${props} ${str}` : `${props}\n${ctx.indent}${str}`;
	}
	exports.createStringifyContext = createStringifyContext;
	exports.stringify = stringify;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/stringify/stringifyPair.js
var require_stringifyPair = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	var stringify = require_stringify();
	var stringifyComment = require_stringifyComment();
	function stringifyPair({ key, value }, ctx, onComment, onChompKeep) {
		const { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx;
		let keyComment = identity.isNode(key) && key.comment || null;
		if (simpleKeys) {
			if (keyComment) throw new Error("With simple keys, key nodes cannot have comments");
			if (identity.isCollection(key) || !identity.isNode(key) && typeof key === "object") throw new Error("With simple keys, collection cannot be used as a key value");
		}
		let explicitKey = !simpleKeys && (!key || keyComment && value == null && !ctx.inFlow || identity.isCollection(key) || (identity.isScalar(key) ? key.type === Scalar.Scalar.BLOCK_FOLDED || key.type === Scalar.Scalar.BLOCK_LITERAL : typeof key === "object"));
		ctx = Object.assign({}, ctx, {
			allNullValues: false,
			implicitKey: !explicitKey && (simpleKeys || !allNullValues),
			indent: indent + indentStep
		});
		let keyCommentDone = false;
		let chompKeep = false;
		let str = stringify.stringify(key, ctx, () => keyCommentDone = true, () => chompKeep = true);
		if (!explicitKey && !ctx.inFlow && str.length > 1024) {
			if (simpleKeys) throw new Error("With simple keys, single line scalar must not span more than 1024 characters");
			explicitKey = true;
		}
		if (ctx.inFlow) {
			if (allNullValues || value == null) {
				if (keyCommentDone && onComment) onComment();
				return str === "" ? "?" : explicitKey ? `? ${str}` : str;
			}
		} else if (allNullValues && !simpleKeys || value == null && explicitKey) {
			str = `? ${str}`;
			if (keyComment && !keyCommentDone) str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
			else if (chompKeep && onChompKeep) onChompKeep();
			return str;
		}
		if (keyCommentDone) keyComment = null;
		if (explicitKey) {
			if (keyComment) str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
			str = `? ${str}\n${indent}:`;
		} else {
			str = `${str}:`;
			if (keyComment) str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
		}
		let vsb, vcb, valueComment;
		if (identity.isNode(value)) {
			vsb = !!value.spaceBefore;
			vcb = value.commentBefore;
			valueComment = value.comment;
		} else {
			vsb = false;
			vcb = null;
			valueComment = null;
			if (value && typeof value === "object") value = doc.createNode(value);
		}
		ctx.implicitKey = false;
		if (!explicitKey && !keyComment && identity.isScalar(value)) ctx.indentAtStart = str.length + 1;
		chompKeep = false;
		if (!indentSeq && indentStep.length >= 2 && !ctx.inFlow && !explicitKey && identity.isSeq(value) && !value.flow && !value.tag && !value.anchor) ctx.indent = ctx.indent.substring(2);
		let valueCommentDone = false;
		const valueStr = stringify.stringify(value, ctx, () => valueCommentDone = true, () => chompKeep = true);
		let ws = " ";
		if (keyComment || vsb || vcb) {
			ws = vsb ? "\n" : "";
			if (vcb) {
				const cs = commentString(vcb);
				ws += `\n${stringifyComment.indentComment(cs, ctx.indent)}`;
			}
			if (valueStr === "" && !ctx.inFlow) {
				if (ws === "\n" && valueComment) ws = "\n\n";
			} else ws += `\n${ctx.indent}`;
		} else if (!explicitKey && identity.isCollection(value)) {
			const vs0 = valueStr[0];
			const nl0 = valueStr.indexOf("\n");
			const hasNewline = nl0 !== -1;
			const flow = ctx.inFlow ?? value.flow ?? value.items.length === 0;
			if (hasNewline || !flow) {
				let hasPropsLine = false;
				if (hasNewline && (vs0 === "&" || vs0 === "!")) {
					let sp0 = valueStr.indexOf(" ");
					if (vs0 === "&" && sp0 !== -1 && sp0 < nl0 && valueStr[sp0 + 1] === "!") sp0 = valueStr.indexOf(" ", sp0 + 1);
					if (sp0 === -1 || nl0 < sp0) hasPropsLine = true;
				}
				if (!hasPropsLine) ws = `\n${ctx.indent}`;
			}
		} else if (valueStr === "" || valueStr[0] === "\n") ws = "";
		str += ws + valueStr;
		if (ctx.inFlow) {
			if (valueCommentDone && onComment) onComment();
		} else if (valueComment && !valueCommentDone) str += stringifyComment.lineComment(str, ctx.indent, commentString(valueComment));
		else if (chompKeep && onChompKeep) onChompKeep();
		return str;
	}
	exports.stringifyPair = stringifyPair;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/log.js
var require_log = __commonJSMin(((exports) => {
	var node_process = require("process");
	function debug(logLevel, ...messages) {
		if (logLevel === "debug") console.log(...messages);
	}
	function warn(logLevel, warning) {
		if (logLevel === "debug" || logLevel === "warn") {
			if (typeof node_process.emitWarning === "function") node_process.emitWarning(warning);
			else console.warn(warning);
		}
	}
	exports.debug = debug;
	exports.warn = warn;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/yaml-1.1/merge.js
var require_merge = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	const MERGE_KEY = "<<";
	const merge = {
		identify: (value) => value === MERGE_KEY || typeof value === "symbol" && value.description === MERGE_KEY,
		default: "key",
		tag: "tag:yaml.org,2002:merge",
		test: /^<<$/,
		resolve: () => Object.assign(new Scalar.Scalar(Symbol(MERGE_KEY)), { addToJSMap: addMergeToJSMap }),
		stringify: () => MERGE_KEY
	};
	const isMergeKey = (ctx, key) => (merge.identify(key) || identity.isScalar(key) && (!key.type || key.type === Scalar.Scalar.PLAIN) && merge.identify(key.value)) && ctx?.doc.schema.tags.some((tag) => tag.tag === merge.tag && tag.default);
	function addMergeToJSMap(ctx, map, value) {
		const source = resolveAliasValue(ctx, value);
		if (identity.isSeq(source)) for (const it of source.items) mergeValue(ctx, map, it);
		else if (Array.isArray(source)) for (const it of source) mergeValue(ctx, map, it);
		else mergeValue(ctx, map, source);
	}
	function mergeValue(ctx, map, value) {
		const source = resolveAliasValue(ctx, value);
		if (!identity.isMap(source)) throw new Error("Merge sources must be maps or map aliases");
		const srcMap = source.toJSON(null, ctx, Map);
		for (const [key, value] of srcMap) if (map instanceof Map) {
			if (!map.has(key)) map.set(key, value);
		} else if (map instanceof Set) map.add(key);
		else if (!Object.prototype.hasOwnProperty.call(map, key)) Object.defineProperty(map, key, {
			value,
			writable: true,
			enumerable: true,
			configurable: true
		});
		return map;
	}
	function resolveAliasValue(ctx, value) {
		return ctx && identity.isAlias(value) ? value.resolve(ctx.doc, ctx) : value;
	}
	exports.addMergeToJSMap = addMergeToJSMap;
	exports.isMergeKey = isMergeKey;
	exports.merge = merge;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/nodes/addPairToJSMap.js
var require_addPairToJSMap = __commonJSMin(((exports) => {
	var log = require_log();
	var merge = require_merge();
	var stringify = require_stringify();
	var identity = require_identity();
	var toJS = require_toJS();
	function addPairToJSMap(ctx, map, { key, value }) {
		if (identity.isNode(key) && key.addToJSMap) key.addToJSMap(ctx, map, value);
		else if (merge.isMergeKey(ctx, key)) merge.addMergeToJSMap(ctx, map, value);
		else {
			const jsKey = toJS.toJS(key, "", ctx);
			if (map instanceof Map) map.set(jsKey, toJS.toJS(value, jsKey, ctx));
			else if (map instanceof Set) map.add(jsKey);
			else {
				const stringKey = stringifyKey(key, jsKey, ctx);
				const jsValue = toJS.toJS(value, stringKey, ctx);
				if (stringKey in map) Object.defineProperty(map, stringKey, {
					value: jsValue,
					writable: true,
					enumerable: true,
					configurable: true
				});
				else map[stringKey] = jsValue;
			}
		}
		return map;
	}
	function stringifyKey(key, jsKey, ctx) {
		if (jsKey === null) return "";
		if (typeof jsKey !== "object") return String(jsKey);
		if (identity.isNode(key) && ctx?.doc) {
			const strCtx = stringify.createStringifyContext(ctx.doc, {});
			strCtx.anchors = new Set();
			for (const node of ctx.anchors.keys()) strCtx.anchors.add(node.anchor);
			strCtx.inFlow = true;
			strCtx.inStringifyKey = true;
			const strKey = key.toString(strCtx);
			if (!ctx.mapKeyWarned) {
				let jsonStr = JSON.stringify(strKey);
				if (jsonStr.length > 40) jsonStr = jsonStr.substring(0, 36) + "...\"";
				log.warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`);
				ctx.mapKeyWarned = true;
			}
			return strKey;
		}
		return JSON.stringify(jsKey);
	}
	exports.addPairToJSMap = addPairToJSMap;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/nodes/Pair.js
var require_Pair = __commonJSMin(((exports) => {
	var createNode = require_createNode();
	var stringifyPair = require_stringifyPair();
	var addPairToJSMap = require_addPairToJSMap();
	var identity = require_identity();
	function createPair(key, value, ctx) {
		return new Pair(createNode.createNode(key, void 0, ctx), createNode.createNode(value, void 0, ctx));
	}
	var Pair = class Pair {
		constructor(key, value = null) {
			Object.defineProperty(this, identity.NODE_TYPE, { value: identity.PAIR });
			this.key = key;
			this.value = value;
		}
		clone(schema) {
			let { key, value } = this;
			if (identity.isNode(key)) key = key.clone(schema);
			if (identity.isNode(value)) value = value.clone(schema);
			return new Pair(key, value);
		}
		toJSON(_, ctx) {
			const pair = ctx?.mapAsMap ? new Map() : {};
			return addPairToJSMap.addPairToJSMap(ctx, pair, this);
		}
		toString(ctx, onComment, onChompKeep) {
			return ctx?.doc ? stringifyPair.stringifyPair(this, ctx, onComment, onChompKeep) : JSON.stringify(this);
		}
	};
	exports.Pair = Pair;
	exports.createPair = createPair;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/stringify/stringifyCollection.js
var require_stringifyCollection = __commonJSMin(((exports) => {
	var identity = require_identity();
	var stringify = require_stringify();
	var stringifyComment = require_stringifyComment();
	function stringifyCollection(collection, ctx, options) {
		return (ctx.inFlow ?? collection.flow ? stringifyFlowCollection : stringifyBlockCollection)(collection, ctx, options);
	}
	function stringifyBlockCollection({ comment, items }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
		const { indent, options: { commentString } } = ctx;
		const itemCtx = Object.assign({}, ctx, {
			indent: itemIndent,
			type: null
		});
		let chompKeep = false;
		const lines = [];
		for (let i = 0; i < items.length; ++i) {
			const item = items[i];
			let comment = null;
			if (identity.isNode(item)) {
				if (!chompKeep && item.spaceBefore) lines.push("");
				addCommentBefore(ctx, lines, item.commentBefore, chompKeep);
				if (item.comment) comment = item.comment;
			} else if (identity.isPair(item)) {
				const ik = identity.isNode(item.key) ? item.key : null;
				if (ik) {
					if (!chompKeep && ik.spaceBefore) lines.push("");
					addCommentBefore(ctx, lines, ik.commentBefore, chompKeep);
				}
			}
			chompKeep = false;
			let str = stringify.stringify(item, itemCtx, () => comment = null, () => chompKeep = true);
			if (comment) str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
			if (chompKeep && comment) chompKeep = false;
			lines.push(blockItemPrefix + str);
		}
		let str;
		if (lines.length === 0) str = flowChars.start + flowChars.end;
		else {
			str = lines[0];
			for (let i = 1; i < lines.length; ++i) {
				const line = lines[i];
				str += line ? `\n${indent}${line}` : "\n";
			}
		}
		if (comment) {
			str += "\n" + stringifyComment.indentComment(commentString(comment), indent);
			if (onComment) onComment();
		} else if (chompKeep && onChompKeep) onChompKeep();
		return str;
	}
	function stringifyFlowCollection({ items }, ctx, { flowChars, itemIndent }) {
		const { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
		itemIndent += indentStep;
		const itemCtx = Object.assign({}, ctx, {
			indent: itemIndent,
			inFlow: true,
			type: null
		});
		let reqNewline = false;
		let linesAtValue = 0;
		const lines = [];
		for (let i = 0; i < items.length; ++i) {
			const item = items[i];
			let comment = null;
			if (identity.isNode(item)) {
				if (item.spaceBefore) lines.push("");
				addCommentBefore(ctx, lines, item.commentBefore, false);
				if (item.comment) comment = item.comment;
			} else if (identity.isPair(item)) {
				const ik = identity.isNode(item.key) ? item.key : null;
				if (ik) {
					if (ik.spaceBefore) lines.push("");
					addCommentBefore(ctx, lines, ik.commentBefore, false);
					if (ik.comment) reqNewline = true;
				}
				const iv = identity.isNode(item.value) ? item.value : null;
				if (iv) {
					if (iv.comment) comment = iv.comment;
					if (iv.commentBefore) reqNewline = true;
				} else if (item.value == null && ik?.comment) comment = ik.comment;
			}
			if (comment) reqNewline = true;
			let str = stringify.stringify(item, itemCtx, () => comment = null);
			reqNewline || (reqNewline = lines.length > linesAtValue || str.includes("\n"));
			if (i < items.length - 1) str += ",";
			else if (ctx.options.trailingComma) {
				if (ctx.options.lineWidth > 0) reqNewline || (reqNewline = lines.reduce((sum, line) => sum + line.length + 2, 2) + (str.length + 2) > ctx.options.lineWidth);
				if (reqNewline) str += ",";
			}
			if (comment) str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
			lines.push(str);
			linesAtValue = lines.length;
		}
		const { start, end } = flowChars;
		if (lines.length === 0) return start + end;
		else {
			if (!reqNewline) {
				const len = lines.reduce((sum, line) => sum + line.length + 2, 2);
				reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
			}
			if (reqNewline) {
				let str = start;
				for (const line of lines) str += line ? `\n${indentStep}${indent}${line}` : "\n";
				return `${str}\n${indent}${end}`;
			} else return `${start}${fcPadding}${lines.join(" ")}${fcPadding}${end}`;
		}
	}
	function addCommentBefore({ indent, options: { commentString } }, lines, comment, chompKeep) {
		if (comment && chompKeep) comment = comment.replace(/^\n+/, "");
		if (comment) {
			const ic = stringifyComment.indentComment(commentString(comment), indent);
			lines.push(ic.trimStart());
		}
	}
	exports.stringifyCollection = stringifyCollection;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/nodes/YAMLMap.js
var require_YAMLMap = __commonJSMin(((exports) => {
	var stringifyCollection = require_stringifyCollection();
	var addPairToJSMap = require_addPairToJSMap();
	var Collection = require_Collection();
	var identity = require_identity();
	var Pair = require_Pair();
	var Scalar = require_Scalar();
	function findPair(items, key) {
		const k = identity.isScalar(key) ? key.value : key;
		for (const it of items) if (identity.isPair(it)) {
			if (it.key === key || it.key === k) return it;
			if (identity.isScalar(it.key) && it.key.value === k) return it;
		}
	}
	var YAMLMap = class extends Collection.Collection {
		static get tagName() {
			return "tag:yaml.org,2002:map";
		}
		constructor(schema) {
			super(identity.MAP, schema);
			this.items = [];
		}
		static from(schema, obj, ctx) {
			const { keepUndefined, replacer } = ctx;
			const map = new this(schema);
			const add = (key, value) => {
				if (typeof replacer === "function") value = replacer.call(obj, key, value);
				else if (Array.isArray(replacer) && !replacer.includes(key)) return;
				if (value !== void 0 || keepUndefined) map.items.push(Pair.createPair(key, value, ctx));
			};
			if (obj instanceof Map) for (const [key, value] of obj) add(key, value);
			else if (obj && typeof obj === "object") for (const key of Object.keys(obj)) add(key, obj[key]);
			if (typeof schema.sortMapEntries === "function") map.items.sort(schema.sortMapEntries);
			return map;
		}
		add(pair, overwrite) {
			let _pair;
			if (identity.isPair(pair)) _pair = pair;
			else if (!pair || typeof pair !== "object" || !("key" in pair)) _pair = new Pair.Pair(pair, pair?.value);
			else _pair = new Pair.Pair(pair.key, pair.value);
			const prev = findPair(this.items, _pair.key);
			const sortEntries = this.schema?.sortMapEntries;
			if (prev) {
				if (!overwrite) throw new Error(`Key ${_pair.key} already set`);
				if (identity.isScalar(prev.value) && Scalar.isScalarValue(_pair.value)) prev.value.value = _pair.value;
				else prev.value = _pair.value;
			} else if (sortEntries) {
				const i = this.items.findIndex((item) => sortEntries(_pair, item) < 0);
				if (i === -1) this.items.push(_pair);
				else this.items.splice(i, 0, _pair);
			} else this.items.push(_pair);
		}
		delete(key) {
			const it = findPair(this.items, key);
			if (!it) return false;
			return this.items.splice(this.items.indexOf(it), 1).length > 0;
		}
		get(key, keepScalar) {
			const node = findPair(this.items, key)?.value;
			return (!keepScalar && identity.isScalar(node) ? node.value : node) ?? void 0;
		}
		has(key) {
			return !!findPair(this.items, key);
		}
		set(key, value) {
			this.add(new Pair.Pair(key, value), true);
		}
		toJSON(_, ctx, Type) {
			const map = Type ? new Type() : ctx?.mapAsMap ? new Map() : {};
			if (ctx?.onCreate) ctx.onCreate(map);
			for (const item of this.items) addPairToJSMap.addPairToJSMap(ctx, map, item);
			return map;
		}
		toString(ctx, onComment, onChompKeep) {
			if (!ctx) return JSON.stringify(this);
			for (const item of this.items) if (!identity.isPair(item)) throw new Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
			if (!ctx.allNullValues && this.hasAllNullValues(false)) ctx = Object.assign({}, ctx, { allNullValues: true });
			return stringifyCollection.stringifyCollection(this, ctx, {
				blockItemPrefix: "",
				flowChars: {
					start: "{",
					end: "}"
				},
				itemIndent: ctx.indent || "",
				onChompKeep,
				onComment
			});
		}
	};
	exports.YAMLMap = YAMLMap;
	exports.findPair = findPair;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/common/map.js
var require_map = __commonJSMin(((exports) => {
	var identity = require_identity();
	var YAMLMap = require_YAMLMap();
	exports.map = {
		collection: "map",
		default: true,
		nodeClass: YAMLMap.YAMLMap,
		tag: "tag:yaml.org,2002:map",
		resolve(map, onError) {
			if (!identity.isMap(map)) onError("Expected a mapping for this tag");
			return map;
		},
		createNode: (schema, obj, ctx) => YAMLMap.YAMLMap.from(schema, obj, ctx)
	};
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/nodes/YAMLSeq.js
var require_YAMLSeq = __commonJSMin(((exports) => {
	var createNode = require_createNode();
	var stringifyCollection = require_stringifyCollection();
	var Collection = require_Collection();
	var identity = require_identity();
	var Scalar = require_Scalar();
	var toJS = require_toJS();
	var YAMLSeq = class extends Collection.Collection {
		static get tagName() {
			return "tag:yaml.org,2002:seq";
		}
		constructor(schema) {
			super(identity.SEQ, schema);
			this.items = [];
		}
		add(value) {
			this.items.push(value);
		}
		delete(key) {
			const idx = asItemIndex(key);
			if (typeof idx !== "number") return false;
			return this.items.splice(idx, 1).length > 0;
		}
		get(key, keepScalar) {
			const idx = asItemIndex(key);
			if (typeof idx !== "number") return void 0;
			const it = this.items[idx];
			return !keepScalar && identity.isScalar(it) ? it.value : it;
		}
		has(key) {
			const idx = asItemIndex(key);
			return typeof idx === "number" && idx < this.items.length;
		}
		set(key, value) {
			const idx = asItemIndex(key);
			if (typeof idx !== "number") throw new Error(`Expected a valid index, not ${key}.`);
			const prev = this.items[idx];
			if (identity.isScalar(prev) && Scalar.isScalarValue(value)) prev.value = value;
			else this.items[idx] = value;
		}
		toJSON(_, ctx) {
			const seq = [];
			if (ctx?.onCreate) ctx.onCreate(seq);
			let i = 0;
			for (const item of this.items) seq.push(toJS.toJS(item, String(i++), ctx));
			return seq;
		}
		toString(ctx, onComment, onChompKeep) {
			if (!ctx) return JSON.stringify(this);
			return stringifyCollection.stringifyCollection(this, ctx, {
				blockItemPrefix: "- ",
				flowChars: {
					start: "[",
					end: "]"
				},
				itemIndent: (ctx.indent || "") + "  ",
				onChompKeep,
				onComment
			});
		}
		static from(schema, obj, ctx) {
			const { replacer } = ctx;
			const seq = new this(schema);
			if (obj && Symbol.iterator in Object(obj)) {
				let i = 0;
				for (let it of obj) {
					if (typeof replacer === "function") {
						const key = obj instanceof Set ? it : String(i++);
						it = replacer.call(obj, key, it);
					}
					seq.items.push(createNode.createNode(it, void 0, ctx));
				}
			}
			return seq;
		}
	};
	function asItemIndex(key) {
		let idx = identity.isScalar(key) ? key.value : key;
		if (idx && typeof idx === "string") idx = Number(idx);
		return typeof idx === "number" && Number.isInteger(idx) && idx >= 0 ? idx : null;
	}
	exports.YAMLSeq = YAMLSeq;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/common/seq.js
var require_seq = __commonJSMin(((exports) => {
	var identity = require_identity();
	var YAMLSeq = require_YAMLSeq();
	exports.seq = {
		collection: "seq",
		default: true,
		nodeClass: YAMLSeq.YAMLSeq,
		tag: "tag:yaml.org,2002:seq",
		resolve(seq, onError) {
			if (!identity.isSeq(seq)) onError("Expected a sequence for this tag");
			return seq;
		},
		createNode: (schema, obj, ctx) => YAMLSeq.YAMLSeq.from(schema, obj, ctx)
	};
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/common/string.js
var require_string = __commonJSMin(((exports) => {
	var stringifyString = require_stringifyString();
	exports.string = {
		identify: (value) => typeof value === "string",
		default: true,
		tag: "tag:yaml.org,2002:str",
		resolve: (str) => str,
		stringify(item, ctx, onComment, onChompKeep) {
			ctx = Object.assign({ actualString: true }, ctx);
			return stringifyString.stringifyString(item, ctx, onComment, onChompKeep);
		}
	};
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/common/null.js
var require_null = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	const nullTag = {
		identify: (value) => value == null,
		createNode: () => new Scalar.Scalar(null),
		default: true,
		tag: "tag:yaml.org,2002:null",
		test: /^(?:~|[Nn]ull|NULL)?$/,
		resolve: () => new Scalar.Scalar(null),
		stringify: ({ source }, ctx) => typeof source === "string" && nullTag.test.test(source) ? source : ctx.options.nullStr
	};
	exports.nullTag = nullTag;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/core/bool.js
var require_bool$1 = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	const boolTag = {
		identify: (value) => typeof value === "boolean",
		default: true,
		tag: "tag:yaml.org,2002:bool",
		test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
		resolve: (str) => new Scalar.Scalar(str[0] === "t" || str[0] === "T"),
		stringify({ source, value }, ctx) {
			if (source && boolTag.test.test(source)) {
				if (value === (source[0] === "t" || source[0] === "T")) return source;
			}
			return value ? ctx.options.trueStr : ctx.options.falseStr;
		}
	};
	exports.boolTag = boolTag;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/stringify/stringifyNumber.js
var require_stringifyNumber = __commonJSMin(((exports) => {
	function stringifyNumber({ format, minFractionDigits, tag, value }) {
		if (typeof value === "bigint") return String(value);
		const num = typeof value === "number" ? value : Number(value);
		if (!isFinite(num)) return isNaN(num) ? ".nan" : num < 0 ? "-.inf" : ".inf";
		let n = Object.is(value, -0) ? "-0" : JSON.stringify(value);
		if (!format && minFractionDigits && (!tag || tag === "tag:yaml.org,2002:float") && /^-?\d/.test(n) && !n.includes("e")) {
			let i = n.indexOf(".");
			if (i < 0) {
				i = n.length;
				n += ".";
			}
			let d = minFractionDigits - (n.length - i - 1);
			while (d-- > 0) n += "0";
		}
		return n;
	}
	exports.stringifyNumber = stringifyNumber;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/core/float.js
var require_float$1 = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var stringifyNumber = require_stringifyNumber();
	const floatNaN = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
		resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
		stringify: stringifyNumber.stringifyNumber
	};
	const floatExp = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		format: "EXP",
		test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
		resolve: (str) => parseFloat(str),
		stringify(node) {
			const num = Number(node.value);
			return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
		}
	};
	exports.float = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
		resolve(str) {
			const node = new Scalar.Scalar(parseFloat(str));
			const dot = str.indexOf(".");
			if (dot !== -1 && str[str.length - 1] === "0") node.minFractionDigits = str.length - dot - 1;
			return node;
		},
		stringify: stringifyNumber.stringifyNumber
	};
	exports.floatExp = floatExp;
	exports.floatNaN = floatNaN;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/core/int.js
var require_int$1 = __commonJSMin(((exports) => {
	var stringifyNumber = require_stringifyNumber();
	const intIdentify = (value) => typeof value === "bigint" || Number.isInteger(value);
	const intResolve = (str, offset, radix, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix);
	function intStringify(node, radix, prefix) {
		const { value } = node;
		if (intIdentify(value) && value >= 0) return prefix + value.toString(radix);
		return stringifyNumber.stringifyNumber(node);
	}
	const intOct = {
		identify: (value) => intIdentify(value) && value >= 0,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "OCT",
		test: /^0o[0-7]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
		stringify: (node) => intStringify(node, 8, "0o")
	};
	const int = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		test: /^[-+]?[0-9]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
		stringify: stringifyNumber.stringifyNumber
	};
	const intHex = {
		identify: (value) => intIdentify(value) && value >= 0,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "HEX",
		test: /^0x[0-9a-fA-F]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
		stringify: (node) => intStringify(node, 16, "0x")
	};
	exports.int = int;
	exports.intHex = intHex;
	exports.intOct = intOct;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/core/schema.js
var require_schema$2 = __commonJSMin(((exports) => {
	var map = require_map();
	var _null = require_null();
	var seq = require_seq();
	var string = require_string();
	var bool = require_bool$1();
	var float = require_float$1();
	var int = require_int$1();
	exports.schema = [
		map.map,
		seq.seq,
		string.string,
		_null.nullTag,
		bool.boolTag,
		int.intOct,
		int.int,
		int.intHex,
		float.floatNaN,
		float.floatExp,
		float.float
	];
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/json/schema.js
var require_schema$1 = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var map = require_map();
	var seq = require_seq();
	function intIdentify(value) {
		return typeof value === "bigint" || Number.isInteger(value);
	}
	const stringifyJSON = ({ value }) => JSON.stringify(value);
	const jsonScalars = [
		{
			identify: (value) => typeof value === "string",
			default: true,
			tag: "tag:yaml.org,2002:str",
			resolve: (str) => str,
			stringify: stringifyJSON
		},
		{
			identify: (value) => value == null,
			createNode: () => new Scalar.Scalar(null),
			default: true,
			tag: "tag:yaml.org,2002:null",
			test: /^null$/,
			resolve: () => null,
			stringify: stringifyJSON
		},
		{
			identify: (value) => typeof value === "boolean",
			default: true,
			tag: "tag:yaml.org,2002:bool",
			test: /^true$|^false$/,
			resolve: (str) => str === "true",
			stringify: stringifyJSON
		},
		{
			identify: intIdentify,
			default: true,
			tag: "tag:yaml.org,2002:int",
			test: /^-?(?:0|[1-9][0-9]*)$/,
			resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
			stringify: ({ value }) => intIdentify(value) ? value.toString() : JSON.stringify(value)
		},
		{
			identify: (value) => typeof value === "number",
			default: true,
			tag: "tag:yaml.org,2002:float",
			test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
			resolve: (str) => parseFloat(str),
			stringify: stringifyJSON
		}
	];
	exports.schema = [map.map, seq.seq].concat(jsonScalars, {
		default: true,
		tag: "",
		test: /^/,
		resolve(str, onError) {
			onError(`Unresolved plain scalar ${JSON.stringify(str)}`);
			return str;
		}
	});
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/yaml-1.1/binary.js
var require_binary = __commonJSMin(((exports) => {
	var node_buffer = require("buffer");
	var Scalar = require_Scalar();
	var stringifyString = require_stringifyString();
	exports.binary = {
		identify: (value) => value instanceof Uint8Array,
		default: false,
		tag: "tag:yaml.org,2002:binary",
		resolve(src, onError) {
			if (typeof node_buffer.Buffer === "function") return node_buffer.Buffer.from(src, "base64");
			else if (typeof atob === "function") {
				const str = atob(src.replace(/[\n\r]/g, ""));
				const buffer = new Uint8Array(str.length);
				for (let i = 0; i < str.length; ++i) buffer[i] = str.charCodeAt(i);
				return buffer;
			} else {
				onError("This environment does not support reading binary tags; either Buffer or atob is required");
				return src;
			}
		},
		stringify({ comment, type, value }, ctx, onComment, onChompKeep) {
			if (!value) return "";
			const buf = value;
			let str;
			if (typeof node_buffer.Buffer === "function") str = buf instanceof node_buffer.Buffer ? buf.toString("base64") : node_buffer.Buffer.from(buf.buffer).toString("base64");
			else if (typeof btoa === "function") {
				let s = "";
				for (let i = 0; i < buf.length; ++i) s += String.fromCharCode(buf[i]);
				str = btoa(s);
			} else throw new Error("This environment does not support writing binary tags; either Buffer or btoa is required");
			type ?? (type = Scalar.Scalar.BLOCK_LITERAL);
			if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
				const lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth);
				const n = Math.ceil(str.length / lineWidth);
				const lines = new Array(n);
				for (let i = 0, o = 0; i < n; ++i, o += lineWidth) lines[i] = str.substr(o, lineWidth);
				str = lines.join(type === Scalar.Scalar.BLOCK_LITERAL ? "\n" : " ");
			}
			return stringifyString.stringifyString({
				comment,
				type,
				value: str
			}, ctx, onComment, onChompKeep);
		}
	};
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/yaml-1.1/pairs.js
var require_pairs = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Pair = require_Pair();
	var Scalar = require_Scalar();
	var YAMLSeq = require_YAMLSeq();
	function resolvePairs(seq, onError) {
		if (identity.isSeq(seq)) for (let i = 0; i < seq.items.length; ++i) {
			let item = seq.items[i];
			if (identity.isPair(item)) continue;
			else if (identity.isMap(item)) {
				if (item.items.length > 1) onError("Each pair must have its own sequence indicator");
				const pair = item.items[0] || new Pair.Pair(new Scalar.Scalar(null));
				if (item.commentBefore) pair.key.commentBefore = pair.key.commentBefore ? `${item.commentBefore}\n${pair.key.commentBefore}` : item.commentBefore;
				if (item.comment) {
					const cn = pair.value ?? pair.key;
					cn.comment = cn.comment ? `${item.comment}\n${cn.comment}` : item.comment;
				}
				item = pair;
			}
			seq.items[i] = identity.isPair(item) ? item : new Pair.Pair(item);
		}
		else onError("Expected a sequence for this tag");
		return seq;
	}
	function createPairs(schema, iterable, ctx) {
		const { replacer } = ctx;
		const pairs = new YAMLSeq.YAMLSeq(schema);
		pairs.tag = "tag:yaml.org,2002:pairs";
		let i = 0;
		if (iterable && Symbol.iterator in Object(iterable)) for (let it of iterable) {
			if (typeof replacer === "function") it = replacer.call(iterable, String(i++), it);
			let key, value;
			if (Array.isArray(it)) {
				if (it.length === 2) {
					key = it[0];
					value = it[1];
				} else throw new TypeError(`Expected [key, value] tuple: ${it}`);
			} else if (it && it instanceof Object) {
				const keys = Object.keys(it);
				if (keys.length === 1) {
					key = keys[0];
					value = it[key];
				} else throw new TypeError(`Expected tuple with one key, not ${keys.length} keys`);
			} else key = it;
			pairs.items.push(Pair.createPair(key, value, ctx));
		}
		return pairs;
	}
	const pairs = {
		collection: "seq",
		default: false,
		tag: "tag:yaml.org,2002:pairs",
		resolve: resolvePairs,
		createNode: createPairs
	};
	exports.createPairs = createPairs;
	exports.pairs = pairs;
	exports.resolvePairs = resolvePairs;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/yaml-1.1/omap.js
var require_omap = __commonJSMin(((exports) => {
	var identity = require_identity();
	var toJS = require_toJS();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	var pairs = require_pairs();
	var YAMLOMap = class YAMLOMap extends YAMLSeq.YAMLSeq {
		constructor() {
			super();
			this.add = YAMLMap.YAMLMap.prototype.add.bind(this);
			this.delete = YAMLMap.YAMLMap.prototype.delete.bind(this);
			this.get = YAMLMap.YAMLMap.prototype.get.bind(this);
			this.has = YAMLMap.YAMLMap.prototype.has.bind(this);
			this.set = YAMLMap.YAMLMap.prototype.set.bind(this);
			this.tag = YAMLOMap.tag;
		}
		toJSON(_, ctx) {
			if (!ctx) return super.toJSON(_);
			const map = new Map();
			if (ctx?.onCreate) ctx.onCreate(map);
			for (const pair of this.items) {
				let key, value;
				if (identity.isPair(pair)) {
					key = toJS.toJS(pair.key, "", ctx);
					value = toJS.toJS(pair.value, key, ctx);
				} else key = toJS.toJS(pair, "", ctx);
				if (map.has(key)) throw new Error("Ordered maps must not include duplicate keys");
				map.set(key, value);
			}
			return map;
		}
		static from(schema, iterable, ctx) {
			const pairs$1 = pairs.createPairs(schema, iterable, ctx);
			const omap = new this();
			omap.items = pairs$1.items;
			return omap;
		}
	};
	YAMLOMap.tag = "tag:yaml.org,2002:omap";
	const omap = {
		collection: "seq",
		identify: (value) => value instanceof Map,
		nodeClass: YAMLOMap,
		default: false,
		tag: "tag:yaml.org,2002:omap",
		resolve(seq, onError) {
			const pairs$1 = pairs.resolvePairs(seq, onError);
			const seenKeys = [];
			for (const { key } of pairs$1.items) if (identity.isScalar(key)) {
				if (seenKeys.includes(key.value)) onError(`Ordered maps must not include duplicate keys: ${key.value}`);
				else seenKeys.push(key.value);
			}
			return Object.assign(new YAMLOMap(), pairs$1);
		},
		createNode: (schema, iterable, ctx) => YAMLOMap.from(schema, iterable, ctx)
	};
	exports.YAMLOMap = YAMLOMap;
	exports.omap = omap;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/yaml-1.1/bool.js
var require_bool = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	function boolStringify({ value, source }, ctx) {
		if (source && (value ? trueTag : falseTag).test.test(source)) return source;
		return value ? ctx.options.trueStr : ctx.options.falseStr;
	}
	const trueTag = {
		identify: (value) => value === true,
		default: true,
		tag: "tag:yaml.org,2002:bool",
		test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
		resolve: () => new Scalar.Scalar(true),
		stringify: boolStringify
	};
	const falseTag = {
		identify: (value) => value === false,
		default: true,
		tag: "tag:yaml.org,2002:bool",
		test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
		resolve: () => new Scalar.Scalar(false),
		stringify: boolStringify
	};
	exports.falseTag = falseTag;
	exports.trueTag = trueTag;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/yaml-1.1/float.js
var require_float = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var stringifyNumber = require_stringifyNumber();
	const floatNaN = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
		resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
		stringify: stringifyNumber.stringifyNumber
	};
	const floatExp = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		format: "EXP",
		test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
		resolve: (str) => parseFloat(str.replace(/_/g, "")),
		stringify(node) {
			const num = Number(node.value);
			return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
		}
	};
	exports.float = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
		resolve(str) {
			const node = new Scalar.Scalar(parseFloat(str.replace(/_/g, "")));
			const dot = str.indexOf(".");
			if (dot !== -1) {
				const f = str.substring(dot + 1).replace(/_/g, "");
				if (f[f.length - 1] === "0") node.minFractionDigits = f.length;
			}
			return node;
		},
		stringify: stringifyNumber.stringifyNumber
	};
	exports.floatExp = floatExp;
	exports.floatNaN = floatNaN;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/yaml-1.1/int.js
var require_int = __commonJSMin(((exports) => {
	var stringifyNumber = require_stringifyNumber();
	const intIdentify = (value) => typeof value === "bigint" || Number.isInteger(value);
	function intResolve(str, offset, radix, { intAsBigInt }) {
		const sign = str[0];
		if (sign === "-" || sign === "+") offset += 1;
		str = str.substring(offset).replace(/_/g, "");
		if (intAsBigInt) {
			switch (radix) {
				case 2:
					str = `0b${str}`;
					break;
				case 8:
					str = `0o${str}`;
					break;
				case 16: str = `0x${str}`;
			}
			const n = BigInt(str);
			return sign === "-" ? BigInt(-1) * n : n;
		}
		const n = parseInt(str, radix);
		return sign === "-" ? -1 * n : n;
	}
	function intStringify(node, radix, prefix) {
		const { value } = node;
		if (intIdentify(value)) {
			const str = value.toString(radix);
			return value < 0 ? "-" + prefix + str.substr(1) : prefix + str;
		}
		return stringifyNumber.stringifyNumber(node);
	}
	const intBin = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "BIN",
		test: /^[-+]?0b[0-1_]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 2, opt),
		stringify: (node) => intStringify(node, 2, "0b")
	};
	const intOct = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "OCT",
		test: /^[-+]?0[0-7_]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 1, 8, opt),
		stringify: (node) => intStringify(node, 8, "0")
	};
	const int = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		test: /^[-+]?[0-9][0-9_]*$/,
		resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
		stringify: stringifyNumber.stringifyNumber
	};
	const intHex = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "HEX",
		test: /^[-+]?0x[0-9a-fA-F_]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
		stringify: (node) => intStringify(node, 16, "0x")
	};
	exports.int = int;
	exports.intBin = intBin;
	exports.intHex = intHex;
	exports.intOct = intOct;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/yaml-1.1/set.js
var require_set = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Pair = require_Pair();
	var YAMLMap = require_YAMLMap();
	var YAMLSet = class YAMLSet extends YAMLMap.YAMLMap {
		constructor(schema) {
			super(schema);
			this.tag = YAMLSet.tag;
		}
		add(key) {
			let pair;
			if (identity.isPair(key)) pair = key;
			else if (key && typeof key === "object" && "key" in key && "value" in key && key.value === null) pair = new Pair.Pair(key.key, null);
			else pair = new Pair.Pair(key, null);
			if (!YAMLMap.findPair(this.items, pair.key)) this.items.push(pair);
		}
		get(key, keepPair) {
			const pair = YAMLMap.findPair(this.items, key);
			return !keepPair && identity.isPair(pair) ? identity.isScalar(pair.key) ? pair.key.value : pair.key : pair;
		}
		set(key, value) {
			if (typeof value !== "boolean") throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value}`);
			const prev = YAMLMap.findPair(this.items, key);
			if (prev && !value) this.items.splice(this.items.indexOf(prev), 1);
			else if (!prev && value) this.items.push(new Pair.Pair(key));
		}
		toJSON(_, ctx) {
			return super.toJSON(_, ctx, Set);
		}
		toString(ctx, onComment, onChompKeep) {
			if (!ctx) return JSON.stringify(this);
			if (this.hasAllNullValues(true)) return super.toString(Object.assign({}, ctx, { allNullValues: true }), onComment, onChompKeep);
			else throw new Error("Set items must all have null values");
		}
		static from(schema, iterable, ctx) {
			const { replacer } = ctx;
			const set = new this(schema);
			if (iterable && Symbol.iterator in Object(iterable)) for (let value of iterable) {
				if (typeof replacer === "function") value = replacer.call(iterable, value, value);
				set.items.push(Pair.createPair(value, null, ctx));
			}
			return set;
		}
	};
	YAMLSet.tag = "tag:yaml.org,2002:set";
	const set = {
		collection: "map",
		identify: (value) => value instanceof Set,
		nodeClass: YAMLSet,
		default: false,
		tag: "tag:yaml.org,2002:set",
		createNode: (schema, iterable, ctx) => YAMLSet.from(schema, iterable, ctx),
		resolve(map, onError) {
			if (identity.isMap(map)) {
				if (map.hasAllNullValues(true)) return Object.assign(new YAMLSet(), map);
				else onError("Set items must all have null values");
			} else onError("Expected a mapping for this tag");
			return map;
		}
	};
	exports.YAMLSet = YAMLSet;
	exports.set = set;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/yaml-1.1/timestamp.js
var require_timestamp = __commonJSMin(((exports) => {
	var stringifyNumber = require_stringifyNumber();
	function parseSexagesimal(str, asBigInt) {
		const sign = str[0];
		const parts = sign === "-" || sign === "+" ? str.substring(1) : str;
		const num = (n) => asBigInt ? BigInt(n) : Number(n);
		const res = parts.replace(/_/g, "").split(":").reduce((res, p) => res * num(60) + num(p), num(0));
		return sign === "-" ? num(-1) * res : res;
	}
	function stringifySexagesimal(node) {
		let { value } = node;
		let num = (n) => n;
		if (typeof value === "bigint") num = (n) => BigInt(n);
		else if (isNaN(value) || !isFinite(value)) return stringifyNumber.stringifyNumber(node);
		let sign = "";
		if (value < 0) {
			sign = "-";
			value *= num(-1);
		}
		const _60 = num(60);
		const parts = [value % _60];
		if (value < 60) parts.unshift(0);
		else {
			value = (value - parts[0]) / _60;
			parts.unshift(value % _60);
			if (value >= 60) {
				value = (value - parts[0]) / _60;
				parts.unshift(value);
			}
		}
		return sign + parts.map((n) => String(n).padStart(2, "0")).join(":").replace(/000000\d*$/, "");
	}
	const intTime = {
		identify: (value) => typeof value === "bigint" || Number.isInteger(value),
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "TIME",
		test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
		resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
		stringify: stringifySexagesimal
	};
	const floatTime = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		format: "TIME",
		test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
		resolve: (str) => parseSexagesimal(str, false),
		stringify: stringifySexagesimal
	};
	const timestamp = {
		identify: (value) => value instanceof Date,
		default: true,
		tag: "tag:yaml.org,2002:timestamp",
		test: RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),
		resolve(str) {
			const match = str.match(timestamp.test);
			if (!match) throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");
			const [, year, month, day, hour, minute, second] = match.map(Number);
			const millisec = match[7] ? Number((match[7] + "00").substr(1, 3)) : 0;
			let date = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec);
			const tz = match[8];
			if (tz && tz !== "Z") {
				let d = parseSexagesimal(tz, false);
				if (Math.abs(d) < 30) d *= 60;
				date -= 6e4 * d;
			}
			return new Date(date);
		},
		stringify: ({ value }) => value?.toISOString().replace(/(T00:00:00)?\.000Z$/, "") ?? ""
	};
	exports.floatTime = floatTime;
	exports.intTime = intTime;
	exports.timestamp = timestamp;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/yaml-1.1/schema.js
var require_schema = __commonJSMin(((exports) => {
	var map = require_map();
	var _null = require_null();
	var seq = require_seq();
	var string = require_string();
	var binary = require_binary();
	var bool = require_bool();
	var float = require_float();
	var int = require_int();
	var merge = require_merge();
	var omap = require_omap();
	var pairs = require_pairs();
	var set = require_set();
	var timestamp = require_timestamp();
	exports.schema = [
		map.map,
		seq.seq,
		string.string,
		_null.nullTag,
		bool.trueTag,
		bool.falseTag,
		int.intBin,
		int.intOct,
		int.int,
		int.intHex,
		float.floatNaN,
		float.floatExp,
		float.float,
		binary.binary,
		merge.merge,
		omap.omap,
		pairs.pairs,
		set.set,
		timestamp.intTime,
		timestamp.floatTime,
		timestamp.timestamp
	];
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/tags.js
var require_tags = __commonJSMin(((exports) => {
	var map = require_map();
	var _null = require_null();
	var seq = require_seq();
	var string = require_string();
	var bool = require_bool$1();
	var float = require_float$1();
	var int = require_int$1();
	var schema = require_schema$2();
	var schema$1 = require_schema$1();
	var binary = require_binary();
	var merge = require_merge();
	var omap = require_omap();
	var pairs = require_pairs();
	var schema$2 = require_schema();
	var set = require_set();
	var timestamp = require_timestamp();
	const schemas = new Map([
		["core", schema.schema],
		["failsafe", [
			map.map,
			seq.seq,
			string.string
		]],
		["json", schema$1.schema],
		["yaml11", schema$2.schema],
		["yaml-1.1", schema$2.schema]
	]);
	const tagsByName = {
		binary: binary.binary,
		bool: bool.boolTag,
		float: float.float,
		floatExp: float.floatExp,
		floatNaN: float.floatNaN,
		floatTime: timestamp.floatTime,
		int: int.int,
		intHex: int.intHex,
		intOct: int.intOct,
		intTime: timestamp.intTime,
		map: map.map,
		merge: merge.merge,
		null: _null.nullTag,
		omap: omap.omap,
		pairs: pairs.pairs,
		seq: seq.seq,
		set: set.set,
		timestamp: timestamp.timestamp
	};
	function getTags(customTags, schemaName, addMergeTag) {
		const schemaTags = schemas.get(schemaName);
		if (schemaTags && !customTags) return addMergeTag && !schemaTags.includes(merge.merge) ? schemaTags.concat(merge.merge) : schemaTags.slice();
		let tags = schemaTags;
		if (!tags) {
			if (Array.isArray(customTags)) tags = [];
			else {
				const keys = Array.from(schemas.keys()).filter((key) => key !== "yaml11").map((key) => JSON.stringify(key)).join(", ");
				throw new Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
			}
		}
		if (Array.isArray(customTags)) for (const tag of customTags) tags = tags.concat(tag);
		else if (typeof customTags === "function") tags = customTags(tags.slice());
		if (addMergeTag) tags = tags.concat(merge.merge);
		return tags.reduce((tags, tag) => {
			const tagObj = typeof tag === "string" ? tagsByName[tag] : tag;
			if (!tagObj) {
				const tagName = JSON.stringify(tag);
				const keys = Object.keys(tagsByName).map((key) => JSON.stringify(key)).join(", ");
				throw new Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
			}
			if (!tags.includes(tagObj)) tags.push(tagObj);
			return tags;
		}, []);
	}
	exports.coreKnownTags = {
		"tag:yaml.org,2002:binary": binary.binary,
		"tag:yaml.org,2002:merge": merge.merge,
		"tag:yaml.org,2002:omap": omap.omap,
		"tag:yaml.org,2002:pairs": pairs.pairs,
		"tag:yaml.org,2002:set": set.set,
		"tag:yaml.org,2002:timestamp": timestamp.timestamp
	};
	exports.getTags = getTags;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/schema/Schema.js
var require_Schema = __commonJSMin(((exports) => {
	var identity = require_identity();
	var map = require_map();
	var seq = require_seq();
	var string = require_string();
	var tags = require_tags();
	const sortMapEntriesByKey = (a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
	exports.Schema = class Schema {
		constructor({ compat, customTags, merge, resolveKnownTags, schema, sortMapEntries, toStringDefaults }) {
			this.compat = Array.isArray(compat) ? tags.getTags(compat, "compat") : compat ? tags.getTags(null, compat) : null;
			this.name = typeof schema === "string" && schema || "core";
			this.knownTags = resolveKnownTags ? tags.coreKnownTags : {};
			this.tags = tags.getTags(customTags, this.name, merge);
			this.toStringOptions = toStringDefaults ?? null;
			Object.defineProperty(this, identity.MAP, { value: map.map });
			Object.defineProperty(this, identity.SCALAR, { value: string.string });
			Object.defineProperty(this, identity.SEQ, { value: seq.seq });
			this.sortMapEntries = typeof sortMapEntries === "function" ? sortMapEntries : sortMapEntries === true ? sortMapEntriesByKey : null;
		}
		clone() {
			const copy = Object.create(Schema.prototype, Object.getOwnPropertyDescriptors(this));
			copy.tags = this.tags.slice();
			return copy;
		}
	};
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/stringify/stringifyDocument.js
var require_stringifyDocument = __commonJSMin(((exports) => {
	var identity = require_identity();
	var stringify = require_stringify();
	var stringifyComment = require_stringifyComment();
	function stringifyDocument(doc, options) {
		const lines = [];
		let hasDirectives = options.directives === true;
		if (options.directives !== false && doc.directives) {
			const dir = doc.directives.toString(doc);
			if (dir) {
				lines.push(dir);
				hasDirectives = true;
			} else if (doc.directives.docStart) hasDirectives = true;
		}
		if (hasDirectives) lines.push("---");
		const ctx = stringify.createStringifyContext(doc, options);
		const { commentString } = ctx.options;
		if (doc.commentBefore) {
			if (lines.length !== 1) lines.unshift("");
			const cs = commentString(doc.commentBefore);
			lines.unshift(stringifyComment.indentComment(cs, ""));
		}
		let chompKeep = false;
		let contentComment = null;
		if (doc.contents) {
			if (identity.isNode(doc.contents)) {
				if (doc.contents.spaceBefore && hasDirectives) lines.push("");
				if (doc.contents.commentBefore) {
					const cs = commentString(doc.contents.commentBefore);
					lines.push(stringifyComment.indentComment(cs, ""));
				}
				ctx.forceBlockIndent = !!doc.comment;
				contentComment = doc.contents.comment;
			}
			const onChompKeep = contentComment ? void 0 : () => chompKeep = true;
			let body = stringify.stringify(doc.contents, ctx, () => contentComment = null, onChompKeep);
			if (contentComment) body += stringifyComment.lineComment(body, "", commentString(contentComment));
			if ((body[0] === "|" || body[0] === ">") && lines[lines.length - 1] === "---") lines[lines.length - 1] = `--- ${body}`;
			else lines.push(body);
		} else lines.push(stringify.stringify(doc.contents, ctx));
		if (doc.directives?.docEnd) {
			if (doc.comment) {
				const cs = commentString(doc.comment);
				if (cs.includes("\n")) {
					lines.push("...");
					lines.push(stringifyComment.indentComment(cs, ""));
				} else lines.push(`... ${cs}`);
			} else lines.push("...");
		} else {
			let dc = doc.comment;
			if (dc && chompKeep) dc = dc.replace(/^\n+/, "");
			if (dc) {
				if ((!chompKeep || contentComment) && lines[lines.length - 1] !== "") lines.push("");
				lines.push(stringifyComment.indentComment(commentString(dc), ""));
			}
		}
		return lines.join("\n") + "\n";
	}
	exports.stringifyDocument = stringifyDocument;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/doc/Document.js
var require_Document = __commonJSMin(((exports) => {
	var Alias = require_Alias();
	var Collection = require_Collection();
	var identity = require_identity();
	var Pair = require_Pair();
	var toJS = require_toJS();
	var Schema = require_Schema();
	var stringifyDocument = require_stringifyDocument();
	var anchors = require_anchors();
	var applyReviver = require_applyReviver();
	var createNode = require_createNode();
	var directives = require_directives();
	function assertCollection(contents) {
		if (identity.isCollection(contents)) return true;
		throw new Error("Expected a YAML collection as document contents");
	}
	exports.Document = class Document {
		constructor(value, replacer, options) {
			this.commentBefore = null;
			this.comment = null;
			this.errors = [];
			this.warnings = [];
			Object.defineProperty(this, identity.NODE_TYPE, { value: identity.DOC });
			let _replacer = null;
			if (typeof replacer === "function" || Array.isArray(replacer)) _replacer = replacer;
			else if (options === void 0 && replacer) {
				options = replacer;
				replacer = void 0;
			}
			const opt = Object.assign({
				intAsBigInt: false,
				keepSourceTokens: false,
				logLevel: "warn",
				prettyErrors: true,
				strict: true,
				stringKeys: false,
				uniqueKeys: true,
				version: "1.2"
			}, options);
			this.options = opt;
			let { version } = opt;
			if (options?._directives) {
				this.directives = options._directives.atDocument();
				if (this.directives.yaml.explicit) version = this.directives.yaml.version;
			} else this.directives = new directives.Directives({ version });
			this.setSchema(version, options);
			this.contents = value === void 0 ? null : this.createNode(value, _replacer, options);
		}
		clone() {
			const copy = Object.create(Document.prototype, { [identity.NODE_TYPE]: { value: identity.DOC } });
			copy.commentBefore = this.commentBefore;
			copy.comment = this.comment;
			copy.errors = this.errors.slice();
			copy.warnings = this.warnings.slice();
			copy.options = Object.assign({}, this.options);
			if (this.directives) copy.directives = this.directives.clone();
			copy.schema = this.schema.clone();
			copy.contents = identity.isNode(this.contents) ? this.contents.clone(copy.schema) : this.contents;
			if (this.range) copy.range = this.range.slice();
			return copy;
		}
		add(value) {
			if (assertCollection(this.contents)) this.contents.add(value);
		}
		addIn(path, value) {
			if (assertCollection(this.contents)) this.contents.addIn(path, value);
		}
		createAlias(node, name) {
			if (!node.anchor) {
				const prev = anchors.anchorNames(this);
				node.anchor = !name || prev.has(name) ? anchors.findNewAnchor(name || "a", prev) : name;
			}
			return new Alias.Alias(node.anchor);
		}
		createNode(value, replacer, options) {
			let _replacer = void 0;
			if (typeof replacer === "function") {
				value = replacer.call({ "": value }, "", value);
				_replacer = replacer;
			} else if (Array.isArray(replacer)) {
				const keyToStr = (v) => typeof v === "number" || v instanceof String || v instanceof Number;
				const asStr = replacer.filter(keyToStr).map(String);
				if (asStr.length > 0) replacer = replacer.concat(asStr);
				_replacer = replacer;
			} else if (options === void 0 && replacer) {
				options = replacer;
				replacer = void 0;
			}
			const { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag } = options ?? {};
			const { onAnchor, setAnchors, sourceObjects } = anchors.createNodeAnchors(this, anchorPrefix || "a");
			const ctx = {
				aliasDuplicateObjects: aliasDuplicateObjects ?? true,
				keepUndefined: keepUndefined ?? false,
				onAnchor,
				onTagObj,
				replacer: _replacer,
				schema: this.schema,
				sourceObjects
			};
			const node = createNode.createNode(value, tag, ctx);
			if (flow && identity.isCollection(node)) node.flow = true;
			setAnchors();
			return node;
		}
		createPair(key, value, options = {}) {
			const k = this.createNode(key, null, options);
			const v = this.createNode(value, null, options);
			return new Pair.Pair(k, v);
		}
		delete(key) {
			return assertCollection(this.contents) ? this.contents.delete(key) : false;
		}
		deleteIn(path) {
			if (Collection.isEmptyPath(path)) {
				if (this.contents == null) return false;
				this.contents = null;
				return true;
			}
			return assertCollection(this.contents) ? this.contents.deleteIn(path) : false;
		}
		get(key, keepScalar) {
			return identity.isCollection(this.contents) ? this.contents.get(key, keepScalar) : void 0;
		}
		getIn(path, keepScalar) {
			if (Collection.isEmptyPath(path)) return !keepScalar && identity.isScalar(this.contents) ? this.contents.value : this.contents;
			return identity.isCollection(this.contents) ? this.contents.getIn(path, keepScalar) : void 0;
		}
		has(key) {
			return identity.isCollection(this.contents) ? this.contents.has(key) : false;
		}
		hasIn(path) {
			if (Collection.isEmptyPath(path)) return this.contents !== void 0;
			return identity.isCollection(this.contents) ? this.contents.hasIn(path) : false;
		}
		set(key, value) {
			if (this.contents == null) this.contents = Collection.collectionFromPath(this.schema, [key], value);
			else if (assertCollection(this.contents)) this.contents.set(key, value);
		}
		setIn(path, value) {
			if (Collection.isEmptyPath(path)) this.contents = value;
			else if (this.contents == null) this.contents = Collection.collectionFromPath(this.schema, Array.from(path), value);
			else if (assertCollection(this.contents)) this.contents.setIn(path, value);
		}
		setSchema(version, options = {}) {
			if (typeof version === "number") version = String(version);
			let opt;
			switch (version) {
				case "1.1":
					if (this.directives) this.directives.yaml.version = "1.1";
					else this.directives = new directives.Directives({ version: "1.1" });
					opt = {
						resolveKnownTags: false,
						schema: "yaml-1.1"
					};
					break;
				case "1.2":
				case "next":
					if (this.directives) this.directives.yaml.version = version;
					else this.directives = new directives.Directives({ version });
					opt = {
						resolveKnownTags: true,
						schema: "core"
					};
					break;
				case null:
					if (this.directives) delete this.directives;
					opt = null;
					break;
				default: {
					const sv = JSON.stringify(version);
					throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
				}
			}
			if (options.schema instanceof Object) this.schema = options.schema;
			else if (opt) this.schema = new Schema.Schema(Object.assign(opt, options));
			else throw new Error(`With a null YAML version, the { schema: Schema } option is required`);
		}
		toJS({ json, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
			const ctx = {
				anchors: new Map(),
				doc: this,
				keep: !json,
				mapAsMap: mapAsMap === true,
				mapKeyWarned: false,
				maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
			};
			const res = toJS.toJS(this.contents, jsonArg ?? "", ctx);
			if (typeof onAnchor === "function") for (const { count, res } of ctx.anchors.values()) onAnchor(res, count);
			return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
		}
		toJSON(jsonArg, onAnchor) {
			return this.toJS({
				json: true,
				jsonArg,
				mapAsMap: false,
				onAnchor
			});
		}
		toString(options = {}) {
			if (this.errors.length > 0) throw new Error("Document with errors cannot be stringified");
			if ("indent" in options && (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
				const s = JSON.stringify(options.indent);
				throw new Error(`"indent" option must be a positive integer, not ${s}`);
			}
			return stringifyDocument.stringifyDocument(this, options);
		}
	};
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/errors.js
var require_errors = __commonJSMin(((exports) => {
	var YAMLError = class extends Error {
		constructor(name, pos, code, message) {
			super();
			this.name = name;
			this.code = code;
			this.message = message;
			this.pos = pos;
		}
	};
	var YAMLParseError = class extends YAMLError {
		constructor(pos, code, message) {
			super("YAMLParseError", pos, code, message);
		}
	};
	var YAMLWarning = class extends YAMLError {
		constructor(pos, code, message) {
			super("YAMLWarning", pos, code, message);
		}
	};
	const prettifyError = (src, lc) => (error) => {
		if (error.pos[0] === -1) return;
		error.linePos = error.pos.map((pos) => lc.linePos(pos));
		const { line, col } = error.linePos[0];
		error.message += ` at line ${line}, column ${col}`;
		let ci = col - 1;
		let lineStr = src.substring(lc.lineStarts[line - 1], lc.lineStarts[line]).replace(/[\n\r]+$/, "");
		if (ci >= 60 && lineStr.length > 80) {
			const trimStart = Math.min(ci - 39, lineStr.length - 79);
			lineStr = "…" + lineStr.substring(trimStart);
			ci -= trimStart - 1;
		}
		if (lineStr.length > 80) lineStr = lineStr.substring(0, 79) + "…";
		if (line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
			let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
			if (prev.length > 80) prev = prev.substring(0, 79) + "…\n";
			lineStr = prev + lineStr;
		}
		if (/[^ ]/.test(lineStr)) {
			let count = 1;
			const end = error.linePos[1];
			if (end?.line === line && end.col > col) count = Math.max(1, Math.min(end.col - col, 80 - ci));
			const pointer = " ".repeat(ci) + "^".repeat(count);
			error.message += `:\n\n${lineStr}\n${pointer}\n`;
		}
	};
	exports.YAMLError = YAMLError;
	exports.YAMLParseError = YAMLParseError;
	exports.YAMLWarning = YAMLWarning;
	exports.prettifyError = prettifyError;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/resolve-props.js
var require_resolve_props = __commonJSMin(((exports) => {
	function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
		let spaceBefore = false;
		let atNewline = startOnNewline;
		let hasSpace = startOnNewline;
		let comment = "";
		let commentSep = "";
		let hasNewline = false;
		let reqSpace = false;
		let tab = null;
		let anchor = null;
		let tag = null;
		let newlineAfterProp = null;
		let comma = null;
		let found = null;
		let start = null;
		for (const token of tokens) {
			if (reqSpace) {
				if (token.type !== "space" && token.type !== "newline" && token.type !== "comma") onError(token.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
				reqSpace = false;
			}
			if (tab) {
				if (atNewline && token.type !== "comment" && token.type !== "newline") onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
				tab = null;
			}
			switch (token.type) {
				case "space":
					if (!flow && (indicator !== "doc-start" || next?.type !== "flow-collection") && token.source.includes("	")) tab = token;
					hasSpace = true;
					break;
				case "comment": {
					if (!hasSpace) onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
					const cb = token.source.substring(1) || " ";
					if (!comment) comment = cb;
					else comment += commentSep + cb;
					commentSep = "";
					atNewline = false;
					break;
				}
				case "newline":
					if (atNewline) {
						if (comment) comment += token.source;
						else if (!found || indicator !== "seq-item-ind") spaceBefore = true;
					} else commentSep += token.source;
					atNewline = true;
					hasNewline = true;
					if (anchor || tag) newlineAfterProp = token;
					hasSpace = true;
					break;
				case "anchor":
					if (anchor) onError(token, "MULTIPLE_ANCHORS", "A node can have at most one anchor");
					if (token.source.endsWith(":")) onError(token.offset + token.source.length - 1, "BAD_ALIAS", "Anchor ending in : is ambiguous", true);
					anchor = token;
					start ?? (start = token.offset);
					atNewline = false;
					hasSpace = false;
					reqSpace = true;
					break;
				case "tag":
					if (tag) onError(token, "MULTIPLE_TAGS", "A node can have at most one tag");
					tag = token;
					start ?? (start = token.offset);
					atNewline = false;
					hasSpace = false;
					reqSpace = true;
					break;
				case indicator:
					if (anchor || tag) onError(token, "BAD_PROP_ORDER", `Anchors and tags must be after the ${token.source} indicator`);
					if (found) onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.source} in ${flow ?? "collection"}`);
					found = token;
					atNewline = indicator === "seq-item-ind" || indicator === "explicit-key-ind";
					hasSpace = false;
					break;
				case "comma": if (flow) {
					if (comma) onError(token, "UNEXPECTED_TOKEN", `Unexpected , in ${flow}`);
					comma = token;
					atNewline = false;
					hasSpace = false;
					break;
				}
				default:
					onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.type} token`);
					atNewline = false;
					hasSpace = false;
			}
		}
		const last = tokens[tokens.length - 1];
		const end = last ? last.offset + last.source.length : offset;
		if (reqSpace && next && next.type !== "space" && next.type !== "newline" && next.type !== "comma" && (next.type !== "scalar" || next.source !== "")) onError(next.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
		if (tab && (atNewline && tab.indent <= parentIndent || next?.type === "block-map" || next?.type === "block-seq")) onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
		return {
			comma,
			found,
			spaceBefore,
			comment,
			hasNewline,
			anchor,
			tag,
			newlineAfterProp,
			end,
			start: start ?? end
		};
	}
	exports.resolveProps = resolveProps;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/util-contains-newline.js
var require_util_contains_newline = __commonJSMin(((exports) => {
	function containsNewline(key) {
		if (!key) return null;
		switch (key.type) {
			case "alias":
			case "scalar":
			case "double-quoted-scalar":
			case "single-quoted-scalar":
				if (key.source.includes("\n")) return true;
				if (key.end) {
					for (const st of key.end) if (st.type === "newline") return true;
				}
				return false;
			case "flow-collection":
				for (const it of key.items) {
					for (const st of it.start) if (st.type === "newline") return true;
					if (it.sep) {
						for (const st of it.sep) if (st.type === "newline") return true;
					}
					if (containsNewline(it.key) || containsNewline(it.value)) return true;
				}
				return false;
			default: return true;
		}
	}
	exports.containsNewline = containsNewline;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/util-flow-indent-check.js
var require_util_flow_indent_check = __commonJSMin(((exports) => {
	var utilContainsNewline = require_util_contains_newline();
	function flowIndentCheck(indent, fc, onError) {
		if (fc?.type === "flow-collection") {
			const end = fc.end[0];
			if (end.indent === indent && (end.source === "]" || end.source === "}") && utilContainsNewline.containsNewline(fc)) onError(end, "BAD_INDENT", "Flow end indicator should be more indented than parent", true);
		}
	}
	exports.flowIndentCheck = flowIndentCheck;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/util-map-includes.js
var require_util_map_includes = __commonJSMin(((exports) => {
	var identity = require_identity();
	function mapIncludes(ctx, items, search) {
		const { uniqueKeys } = ctx.options;
		if (uniqueKeys === false) return false;
		const isEqual = typeof uniqueKeys === "function" ? uniqueKeys : (a, b) => a === b || identity.isScalar(a) && identity.isScalar(b) && a.value === b.value;
		return items.some((pair) => isEqual(pair.key, search));
	}
	exports.mapIncludes = mapIncludes;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/resolve-block-map.js
var require_resolve_block_map = __commonJSMin(((exports) => {
	var Pair = require_Pair();
	var YAMLMap = require_YAMLMap();
	var resolveProps = require_resolve_props();
	var utilContainsNewline = require_util_contains_newline();
	var utilFlowIndentCheck = require_util_flow_indent_check();
	var utilMapIncludes = require_util_map_includes();
	const startColMsg = "All mapping items must start at the same column";
	function resolveBlockMap({ composeNode, composeEmptyNode }, ctx, bm, onError, tag) {
		const map = new ((tag?.nodeClass) ?? YAMLMap.YAMLMap)(ctx.schema);
		if (ctx.atRoot) ctx.atRoot = false;
		let offset = bm.offset;
		let commentEnd = null;
		for (const collItem of bm.items) {
			const { start, key, sep, value } = collItem;
			const keyProps = resolveProps.resolveProps(start, {
				indicator: "explicit-key-ind",
				next: key ?? sep?.[0],
				offset,
				onError,
				parentIndent: bm.indent,
				startOnNewline: true
			});
			const implicitKey = !keyProps.found;
			if (implicitKey) {
				if (key) {
					if (key.type === "block-seq") onError(offset, "BLOCK_AS_IMPLICIT_KEY", "A block sequence may not be used as an implicit map key");
					else if ("indent" in key && key.indent !== bm.indent) onError(offset, "BAD_INDENT", startColMsg);
				}
				if (!keyProps.anchor && !keyProps.tag && !sep) {
					commentEnd = keyProps.end;
					if (keyProps.comment) {
						if (map.comment) map.comment += "\n" + keyProps.comment;
						else map.comment = keyProps.comment;
					}
					continue;
				}
				if (keyProps.newlineAfterProp || utilContainsNewline.containsNewline(key)) onError(key ?? start[start.length - 1], "MULTILINE_IMPLICIT_KEY", "Implicit keys need to be on a single line");
			} else if (keyProps.found?.indent !== bm.indent) onError(offset, "BAD_INDENT", startColMsg);
			ctx.atKey = true;
			const keyStart = keyProps.end;
			const keyNode = key ? composeNode(ctx, key, keyProps, onError) : composeEmptyNode(ctx, keyStart, start, null, keyProps, onError);
			if (ctx.schema.compat) utilFlowIndentCheck.flowIndentCheck(bm.indent, key, onError);
			ctx.atKey = false;
			if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode)) onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
			const valueProps = resolveProps.resolveProps(sep ?? [], {
				indicator: "map-value-ind",
				next: value,
				offset: keyNode.range[2],
				onError,
				parentIndent: bm.indent,
				startOnNewline: !key || key.type === "block-scalar"
			});
			offset = valueProps.end;
			if (valueProps.found) {
				if (implicitKey) {
					if (value?.type === "block-map" && !valueProps.hasNewline) onError(offset, "BLOCK_AS_IMPLICIT_KEY", "Nested mappings are not allowed in compact mappings");
					if (ctx.options.strict && keyProps.start < valueProps.found.offset - 1024) onError(keyNode.range, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit block mapping key");
				}
				const valueNode = value ? composeNode(ctx, value, valueProps, onError) : composeEmptyNode(ctx, offset, sep, null, valueProps, onError);
				if (ctx.schema.compat) utilFlowIndentCheck.flowIndentCheck(bm.indent, value, onError);
				offset = valueNode.range[2];
				const pair = new Pair.Pair(keyNode, valueNode);
				if (ctx.options.keepSourceTokens) pair.srcToken = collItem;
				map.items.push(pair);
			} else {
				if (implicitKey) onError(keyNode.range, "MISSING_CHAR", "Implicit map keys need to be followed by map values");
				if (valueProps.comment) {
					if (keyNode.comment) keyNode.comment += "\n" + valueProps.comment;
					else keyNode.comment = valueProps.comment;
				}
				const pair = new Pair.Pair(keyNode);
				if (ctx.options.keepSourceTokens) pair.srcToken = collItem;
				map.items.push(pair);
			}
		}
		if (commentEnd && commentEnd < offset) onError(commentEnd, "IMPOSSIBLE", "Map comment with trailing content");
		map.range = [
			bm.offset,
			offset,
			commentEnd ?? offset
		];
		return map;
	}
	exports.resolveBlockMap = resolveBlockMap;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/resolve-block-seq.js
var require_resolve_block_seq = __commonJSMin(((exports) => {
	var YAMLSeq = require_YAMLSeq();
	var resolveProps = require_resolve_props();
	var utilFlowIndentCheck = require_util_flow_indent_check();
	function resolveBlockSeq({ composeNode, composeEmptyNode }, ctx, bs, onError, tag) {
		const seq = new ((tag?.nodeClass) ?? YAMLSeq.YAMLSeq)(ctx.schema);
		if (ctx.atRoot) ctx.atRoot = false;
		if (ctx.atKey) ctx.atKey = false;
		let offset = bs.offset;
		let commentEnd = null;
		for (const { start, value } of bs.items) {
			const props = resolveProps.resolveProps(start, {
				indicator: "seq-item-ind",
				next: value,
				offset,
				onError,
				parentIndent: bs.indent,
				startOnNewline: true
			});
			if (!props.found) {
				if (props.anchor || props.tag || value) {
					if (value?.type === "block-seq") onError(props.end, "BAD_INDENT", "All sequence items must start at the same column");
					else onError(offset, "MISSING_CHAR", "Sequence item without - indicator");
				} else {
					commentEnd = props.end;
					if (props.comment) seq.comment = props.comment;
					continue;
				}
			}
			const node = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, start, null, props, onError);
			if (ctx.schema.compat) utilFlowIndentCheck.flowIndentCheck(bs.indent, value, onError);
			offset = node.range[2];
			seq.items.push(node);
		}
		seq.range = [
			bs.offset,
			offset,
			commentEnd ?? offset
		];
		return seq;
	}
	exports.resolveBlockSeq = resolveBlockSeq;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/resolve-end.js
var require_resolve_end = __commonJSMin(((exports) => {
	function resolveEnd(end, offset, reqSpace, onError) {
		let comment = "";
		if (end) {
			let hasSpace = false;
			let sep = "";
			for (const token of end) {
				const { source, type } = token;
				switch (type) {
					case "space":
						hasSpace = true;
						break;
					case "comment": {
						if (reqSpace && !hasSpace) onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
						const cb = source.substring(1) || " ";
						if (!comment) comment = cb;
						else comment += sep + cb;
						sep = "";
						break;
					}
					case "newline":
						if (comment) sep += source;
						hasSpace = true;
						break;
					default: onError(token, "UNEXPECTED_TOKEN", `Unexpected ${type} at node end`);
				}
				offset += source.length;
			}
		}
		return {
			comment,
			offset
		};
	}
	exports.resolveEnd = resolveEnd;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/resolve-flow-collection.js
var require_resolve_flow_collection = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Pair = require_Pair();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	var resolveEnd = require_resolve_end();
	var resolveProps = require_resolve_props();
	var utilContainsNewline = require_util_contains_newline();
	var utilMapIncludes = require_util_map_includes();
	const blockMsg = "Block collections are not allowed within flow collections";
	const isBlock = (token) => token && (token.type === "block-map" || token.type === "block-seq");
	function resolveFlowCollection({ composeNode, composeEmptyNode }, ctx, fc, onError, tag) {
		const isMap = fc.start.source === "{";
		const fcName = isMap ? "flow map" : "flow sequence";
		const coll = new ((tag?.nodeClass) ?? (isMap ? YAMLMap.YAMLMap : YAMLSeq.YAMLSeq))(ctx.schema);
		coll.flow = true;
		const atRoot = ctx.atRoot;
		if (atRoot) ctx.atRoot = false;
		if (ctx.atKey) ctx.atKey = false;
		let offset = fc.offset + fc.start.source.length;
		for (let i = 0; i < fc.items.length; ++i) {
			const collItem = fc.items[i];
			const { start, key, sep, value } = collItem;
			const props = resolveProps.resolveProps(start, {
				flow: fcName,
				indicator: "explicit-key-ind",
				next: key ?? sep?.[0],
				offset,
				onError,
				parentIndent: fc.indent,
				startOnNewline: false
			});
			if (!props.found) {
				if (!props.anchor && !props.tag && !sep && !value) {
					if (i === 0 && props.comma) onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
					else if (i < fc.items.length - 1) onError(props.start, "UNEXPECTED_TOKEN", `Unexpected empty item in ${fcName}`);
					if (props.comment) {
						if (coll.comment) coll.comment += "\n" + props.comment;
						else coll.comment = props.comment;
					}
					offset = props.end;
					continue;
				}
				if (!isMap && ctx.options.strict && utilContainsNewline.containsNewline(key)) onError(key, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
			}
			if (i === 0) {
				if (props.comma) onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
			} else {
				if (!props.comma) onError(props.start, "MISSING_CHAR", `Missing , between ${fcName} items`);
				if (props.comment) {
					let prevItemComment = "";
					loop: for (const st of start) switch (st.type) {
						case "comma":
						case "space": break;
						case "comment":
							prevItemComment = st.source.substring(1);
							break loop;
						default: break loop;
					}
					if (prevItemComment) {
						let prev = coll.items[coll.items.length - 1];
						if (identity.isPair(prev)) prev = prev.value ?? prev.key;
						if (prev.comment) prev.comment += "\n" + prevItemComment;
						else prev.comment = prevItemComment;
						props.comment = props.comment.substring(prevItemComment.length + 1);
					}
				}
			}
			if (!isMap && !sep && !props.found) {
				const valueNode = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, sep, null, props, onError);
				coll.items.push(valueNode);
				offset = valueNode.range[2];
				if (isBlock(value)) onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
			} else {
				ctx.atKey = true;
				const keyStart = props.end;
				const keyNode = key ? composeNode(ctx, key, props, onError) : composeEmptyNode(ctx, keyStart, start, null, props, onError);
				if (isBlock(key)) onError(keyNode.range, "BLOCK_IN_FLOW", blockMsg);
				ctx.atKey = false;
				const valueProps = resolveProps.resolveProps(sep ?? [], {
					flow: fcName,
					indicator: "map-value-ind",
					next: value,
					offset: keyNode.range[2],
					onError,
					parentIndent: fc.indent,
					startOnNewline: false
				});
				if (valueProps.found) {
					if (!isMap && !props.found && ctx.options.strict) {
						if (sep) for (const st of sep) {
							if (st === valueProps.found) break;
							if (st.type === "newline") {
								onError(st, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
								break;
							}
						}
						if (props.start < valueProps.found.offset - 1024) onError(valueProps.found, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit flow sequence key");
					}
				} else if (value) {
					if ("source" in value && value.source?.[0] === ":") onError(value, "MISSING_CHAR", `Missing space after : in ${fcName}`);
					else onError(valueProps.start, "MISSING_CHAR", `Missing , or : between ${fcName} items`);
				}
				const valueNode = value ? composeNode(ctx, value, valueProps, onError) : valueProps.found ? composeEmptyNode(ctx, valueProps.end, sep, null, valueProps, onError) : null;
				if (valueNode) {
					if (isBlock(value)) onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
				} else if (valueProps.comment) {
					if (keyNode.comment) keyNode.comment += "\n" + valueProps.comment;
					else keyNode.comment = valueProps.comment;
				}
				const pair = new Pair.Pair(keyNode, valueNode);
				if (ctx.options.keepSourceTokens) pair.srcToken = collItem;
				if (isMap) {
					const map = coll;
					if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode)) onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
					map.items.push(pair);
				} else {
					const map = new YAMLMap.YAMLMap(ctx.schema);
					map.flow = true;
					map.items.push(pair);
					const endRange = (valueNode ?? keyNode).range;
					map.range = [
						keyNode.range[0],
						endRange[1],
						endRange[2]
					];
					coll.items.push(map);
				}
				offset = valueNode ? valueNode.range[2] : valueProps.end;
			}
		}
		const expectedEnd = isMap ? "}" : "]";
		const [ce, ...ee] = fc.end;
		let cePos = offset;
		if (ce?.source === expectedEnd) cePos = ce.offset + ce.source.length;
		else {
			const name = fcName[0].toUpperCase() + fcName.substring(1);
			const msg = atRoot ? `${name} must end with a ${expectedEnd}` : `${name} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
			onError(offset, atRoot ? "MISSING_CHAR" : "BAD_INDENT", msg);
			if (ce && ce.source.length !== 1) ee.unshift(ce);
		}
		if (ee.length > 0) {
			const end = resolveEnd.resolveEnd(ee, cePos, ctx.options.strict, onError);
			if (end.comment) {
				if (coll.comment) coll.comment += "\n" + end.comment;
				else coll.comment = end.comment;
			}
			coll.range = [
				fc.offset,
				cePos,
				end.offset
			];
		} else coll.range = [
			fc.offset,
			cePos,
			cePos
		];
		return coll;
	}
	exports.resolveFlowCollection = resolveFlowCollection;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/compose-collection.js
var require_compose_collection = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	var resolveBlockMap = require_resolve_block_map();
	var resolveBlockSeq = require_resolve_block_seq();
	var resolveFlowCollection = require_resolve_flow_collection();
	function resolveCollection(CN, ctx, token, onError, tagName, tag) {
		const coll = token.type === "block-map" ? resolveBlockMap.resolveBlockMap(CN, ctx, token, onError, tag) : token.type === "block-seq" ? resolveBlockSeq.resolveBlockSeq(CN, ctx, token, onError, tag) : resolveFlowCollection.resolveFlowCollection(CN, ctx, token, onError, tag);
		const Coll = coll.constructor;
		if (tagName === "!" || tagName === Coll.tagName) {
			coll.tag = Coll.tagName;
			return coll;
		}
		if (tagName) coll.tag = tagName;
		return coll;
	}
	function composeCollection(CN, ctx, token, props, onError) {
		const tagToken = props.tag;
		const tagName = !tagToken ? null : ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg));
		if (token.type === "block-seq") {
			const { anchor, newlineAfterProp: nl } = props;
			const lastProp = anchor && tagToken ? anchor.offset > tagToken.offset ? anchor : tagToken : anchor ?? tagToken;
			if (lastProp && (!nl || nl.offset < lastProp.offset)) onError(lastProp, "MISSING_CHAR", "Missing newline after block sequence props");
		}
		const expType = token.type === "block-map" ? "map" : token.type === "block-seq" ? "seq" : token.start.source === "{" ? "map" : "seq";
		if (!tagToken || !tagName || tagName === "!" || tagName === YAMLMap.YAMLMap.tagName && expType === "map" || tagName === YAMLSeq.YAMLSeq.tagName && expType === "seq") return resolveCollection(CN, ctx, token, onError, tagName);
		let tag = ctx.schema.tags.find((t) => t.tag === tagName && t.collection === expType);
		if (!tag) {
			const kt = ctx.schema.knownTags[tagName];
			if (kt?.collection === expType) {
				ctx.schema.tags.push(Object.assign({}, kt, { default: false }));
				tag = kt;
			} else {
				if (kt) onError(tagToken, "BAD_COLLECTION_TYPE", `${kt.tag} used for ${expType} collection, but expects ${kt.collection ?? "scalar"}`, true);
				else onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, true);
				return resolveCollection(CN, ctx, token, onError, tagName);
			}
		}
		const coll = resolveCollection(CN, ctx, token, onError, tagName, tag);
		const res = tag.resolve?.(coll, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg), ctx.options) ?? coll;
		const node = identity.isNode(res) ? res : new Scalar.Scalar(res);
		node.range = coll.range;
		node.tag = tagName;
		if (tag?.format) node.format = tag.format;
		return node;
	}
	exports.composeCollection = composeCollection;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/resolve-block-scalar.js
var require_resolve_block_scalar = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	function resolveBlockScalar(ctx, scalar, onError) {
		const start = scalar.offset;
		const header = parseBlockScalarHeader(scalar, ctx.options.strict, onError);
		if (!header) return {
			value: "",
			type: null,
			comment: "",
			range: [
				start,
				start,
				start
			]
		};
		const type = header.mode === ">" ? Scalar.Scalar.BLOCK_FOLDED : Scalar.Scalar.BLOCK_LITERAL;
		const lines = scalar.source ? splitLines(scalar.source) : [];
		let chompStart = lines.length;
		for (let i = lines.length - 1; i >= 0; --i) {
			const content = lines[i][1];
			if (content === "" || content === "\r") chompStart = i;
			else break;
		}
		if (chompStart === 0) {
			const value = header.chomp === "+" && lines.length > 0 ? "\n".repeat(Math.max(1, lines.length - 1)) : "";
			let end = start + header.length;
			if (scalar.source) end += scalar.source.length;
			return {
				value,
				type,
				comment: header.comment,
				range: [
					start,
					end,
					end
				]
			};
		}
		let trimIndent = scalar.indent + header.indent;
		let offset = scalar.offset + header.length;
		let contentStart = 0;
		for (let i = 0; i < chompStart; ++i) {
			const [indent, content] = lines[i];
			if (content === "" || content === "\r") {
				if (header.indent === 0 && indent.length > trimIndent) trimIndent = indent.length;
			} else {
				if (indent.length < trimIndent) onError(offset + indent.length, "MISSING_CHAR", "Block scalars with more-indented leading empty lines must use an explicit indentation indicator");
				if (header.indent === 0) trimIndent = indent.length;
				contentStart = i;
				if (trimIndent === 0 && !ctx.atRoot) onError(offset, "BAD_INDENT", "Block scalar values in collections must be indented");
				break;
			}
			offset += indent.length + content.length + 1;
		}
		for (let i = lines.length - 1; i >= chompStart; --i) if (lines[i][0].length > trimIndent) chompStart = i + 1;
		let value = "";
		let sep = "";
		let prevMoreIndented = false;
		for (let i = 0; i < contentStart; ++i) value += lines[i][0].slice(trimIndent) + "\n";
		for (let i = contentStart; i < chompStart; ++i) {
			let [indent, content] = lines[i];
			offset += indent.length + content.length + 1;
			const crlf = content[content.length - 1] === "\r";
			if (crlf) content = content.slice(0, -1);
			if (content && indent.length < trimIndent) {
				const message = `Block scalar lines must not be less indented than their ${header.indent ? "explicit indentation indicator" : "first line"}`;
				onError(offset - content.length - (crlf ? 2 : 1), "BAD_INDENT", message);
				indent = "";
			}
			if (type === Scalar.Scalar.BLOCK_LITERAL) {
				value += sep + indent.slice(trimIndent) + content;
				sep = "\n";
			} else if (indent.length > trimIndent || content[0] === "	") {
				if (sep === " ") sep = "\n";
				else if (!prevMoreIndented && sep === "\n") sep = "\n\n";
				value += sep + indent.slice(trimIndent) + content;
				sep = "\n";
				prevMoreIndented = true;
			} else if (content === "") {
				if (sep === "\n") value += "\n";
				else sep = "\n";
			} else {
				value += sep + content;
				sep = " ";
				prevMoreIndented = false;
			}
		}
		switch (header.chomp) {
			case "-": break;
			case "+":
				for (let i = chompStart; i < lines.length; ++i) value += "\n" + lines[i][0].slice(trimIndent);
				if (value[value.length - 1] !== "\n") value += "\n";
				break;
			default: value += "\n";
		}
		const end = start + header.length + scalar.source.length;
		return {
			value,
			type,
			comment: header.comment,
			range: [
				start,
				end,
				end
			]
		};
	}
	function parseBlockScalarHeader({ offset, props }, strict, onError) {
		if (props[0].type !== "block-scalar-header") {
			onError(props[0], "IMPOSSIBLE", "Block scalar header not found");
			return null;
		}
		const { source } = props[0];
		const mode = source[0];
		let indent = 0;
		let chomp = "";
		let error = -1;
		for (let i = 1; i < source.length; ++i) {
			const ch = source[i];
			if (!chomp && (ch === "-" || ch === "+")) chomp = ch;
			else {
				const n = Number(ch);
				if (!indent && n) indent = n;
				else if (error === -1) error = offset + i;
			}
		}
		if (error !== -1) onError(error, "UNEXPECTED_TOKEN", `Block scalar header includes extra characters: ${source}`);
		let hasSpace = false;
		let comment = "";
		let length = source.length;
		for (let i = 1; i < props.length; ++i) {
			const token = props[i];
			switch (token.type) {
				case "space": hasSpace = true;
				case "newline":
					length += token.source.length;
					break;
				case "comment":
					if (strict && !hasSpace) onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
					length += token.source.length;
					comment = token.source.substring(1);
					break;
				case "error":
					onError(token, "UNEXPECTED_TOKEN", token.message);
					length += token.source.length;
					break;
				default: {
					onError(token, "UNEXPECTED_TOKEN", `Unexpected token in block scalar header: ${token.type}`);
					const ts = token.source;
					if (ts && typeof ts === "string") length += ts.length;
				}
			}
		}
		return {
			mode,
			indent,
			chomp,
			comment,
			length
		};
	}
	function splitLines(source) {
		const split = source.split(/\n( *)/);
		const first = split[0];
		const m = first.match(/^( *)/);
		const lines = [m?.[1] ? [m[1], first.slice(m[1].length)] : ["", first]];
		for (let i = 1; i < split.length; i += 2) lines.push([split[i], split[i + 1]]);
		return lines;
	}
	exports.resolveBlockScalar = resolveBlockScalar;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/resolve-flow-scalar.js
var require_resolve_flow_scalar = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var resolveEnd = require_resolve_end();
	function resolveFlowScalar(scalar, strict, onError) {
		const { offset, type, source, end } = scalar;
		let _type;
		let value;
		const _onError = (rel, code, msg) => onError(offset + rel, code, msg);
		switch (type) {
			case "scalar":
				_type = Scalar.Scalar.PLAIN;
				value = plainValue(source, _onError);
				break;
			case "single-quoted-scalar":
				_type = Scalar.Scalar.QUOTE_SINGLE;
				value = singleQuotedValue(source, _onError);
				break;
			case "double-quoted-scalar":
				_type = Scalar.Scalar.QUOTE_DOUBLE;
				value = doubleQuotedValue(source, _onError);
				break;
			default:
				onError(scalar, "UNEXPECTED_TOKEN", `Expected a flow scalar value, but found: ${type}`);
				return {
					value: "",
					type: null,
					comment: "",
					range: [
						offset,
						offset + source.length,
						offset + source.length
					]
				};
		}
		const valueEnd = offset + source.length;
		const re = resolveEnd.resolveEnd(end, valueEnd, strict, onError);
		return {
			value,
			type: _type,
			comment: re.comment,
			range: [
				offset,
				valueEnd,
				re.offset
			]
		};
	}
	function plainValue(source, onError) {
		let badChar = "";
		switch (source[0]) {
			case "	":
				badChar = "a tab character";
				break;
			case ",":
				badChar = "flow indicator character ,";
				break;
			case "%":
				badChar = "directive indicator character %";
				break;
			case "|":
			case ">":
				badChar = `block scalar indicator ${source[0]}`;
				break;
			case "@":
			case "`": badChar = `reserved character ${source[0]}`;
		}
		if (badChar) onError(0, "BAD_SCALAR_START", `Plain value cannot start with ${badChar}`);
		return unfoldLines(source);
	}
	function singleQuotedValue(source, onError) {
		if (source[source.length - 1] !== "'" || source.length === 1) onError(source.length, "MISSING_CHAR", "Missing closing 'quote");
		return unfoldLines(source.slice(1, -1)).replace(/''/g, "'");
	}
	function unfoldLines(source) {
		const line = /(.*?)\r?\n/sy;
		let match = line.exec(source);
		if (!match) return source;
		let trimEnd, trimBoth;
		try {
			trimEnd = new RegExp("(?<![ 	])[ 	]+$");
			trimBoth = new RegExp("^[ 	]+|(?<![ 	])[ 	]+$", "g");
		} catch {
			trimEnd = /[ \t]+$/;
			trimBoth = /^[ \t]+|[ \t]+$/g;
		}
		let res = match[1].replace(trimEnd, "");
		let sep = " ";
		let pos = line.lastIndex;
		while (match = line.exec(source)) {
			const lm = match[1].replace(trimBoth, "");
			if (lm === "") {
				if (sep === "\n") res += sep;
				else sep = "\n";
			} else {
				res += sep + lm;
				sep = " ";
			}
			pos = line.lastIndex;
		}
		const last = /[ \t]*(.*)/sy;
		last.lastIndex = pos;
		match = last.exec(source);
		return res + sep + (match?.[1] ?? "");
	}
	function doubleQuotedValue(source, onError) {
		let res = "";
		for (let i = 1; i < source.length - 1; ++i) {
			const ch = source[i];
			if (ch === "\r" && source[i + 1] === "\n") continue;
			if (ch === "\n") {
				const { fold, offset } = foldNewline(source, i);
				res += fold;
				i = offset;
			} else if (ch === "\\") {
				let next = source[++i];
				const cc = escapeCodes[next];
				if (cc) res += cc;
				else if (next === "\n") {
					next = source[i + 1];
					while (next === " " || next === "	") next = source[++i + 1];
				} else if (next === "\r" && source[i + 1] === "\n") {
					next = source[++i + 1];
					while (next === " " || next === "	") next = source[++i + 1];
				} else if (next === "x" || next === "u" || next === "U") {
					const length = next === "x" ? 2 : next === "u" ? 4 : 8;
					res += parseCharCode(source, i + 1, length, onError);
					i += length;
				} else {
					const raw = source.substr(i - 1, 2);
					onError(i - 1, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
					res += raw;
				}
			} else if (ch === " " || ch === "	") {
				const wsStart = i;
				let next = source[i + 1];
				while (next === " " || next === "	") next = source[++i + 1];
				if (next !== "\n" && !(next === "\r" && source[i + 2] === "\n")) res += i > wsStart ? source.slice(wsStart, i + 1) : ch;
			} else res += ch;
		}
		if (source[source.length - 1] !== "\"" || source.length === 1) onError(source.length, "MISSING_CHAR", "Missing closing \"quote");
		return res;
	}
	function foldNewline(source, offset) {
		let fold = "";
		let ch = source[offset + 1];
		while (ch === " " || ch === "	" || ch === "\n" || ch === "\r") {
			if (ch === "\r" && source[offset + 2] !== "\n") break;
			if (ch === "\n") fold += "\n";
			offset += 1;
			ch = source[offset + 1];
		}
		if (!fold) fold = " ";
		return {
			fold,
			offset
		};
	}
	const escapeCodes = {
		"0": "\0",
		a: "\x07",
		b: "\b",
		e: "\x1B",
		f: "\f",
		n: "\n",
		r: "\r",
		t: "	",
		v: "\v",
		N: "",
		_: "\xA0",
		L: "\u2028",
		P: "\u2029",
		" ": " ",
		"\"": "\"",
		"/": "/",
		"\\": "\\",
		"	": "	"
	};
	function parseCharCode(source, offset, length, onError) {
		const cc = source.substr(offset, length);
		const code = cc.length === length && /^[0-9a-fA-F]+$/.test(cc) ? parseInt(cc, 16) : NaN;
		try {
			return String.fromCodePoint(code);
		} catch {
			const raw = source.substr(offset - 2, length + 2);
			onError(offset - 2, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
			return raw;
		}
	}
	exports.resolveFlowScalar = resolveFlowScalar;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/compose-scalar.js
var require_compose_scalar = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	var resolveBlockScalar = require_resolve_block_scalar();
	var resolveFlowScalar = require_resolve_flow_scalar();
	function composeScalar(ctx, token, tagToken, onError) {
		const { value, type, comment, range } = token.type === "block-scalar" ? resolveBlockScalar.resolveBlockScalar(ctx, token, onError) : resolveFlowScalar.resolveFlowScalar(token, ctx.options.strict, onError);
		const tagName = tagToken ? ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg)) : null;
		let tag;
		if (ctx.options.stringKeys && ctx.atKey) tag = ctx.schema[identity.SCALAR];
		else if (tagName) tag = findScalarTagByName(ctx.schema, value, tagName, tagToken, onError);
		else if (token.type === "scalar") tag = findScalarTagByTest(ctx, value, token, onError);
		else tag = ctx.schema[identity.SCALAR];
		let scalar;
		try {
			const res = tag.resolve(value, (msg) => onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg), ctx.options);
			scalar = identity.isScalar(res) ? res : new Scalar.Scalar(res);
		} catch (error) {
			const msg = error instanceof Error ? error.message : String(error);
			onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg);
			scalar = new Scalar.Scalar(value);
		}
		scalar.range = range;
		scalar.source = value;
		if (type) scalar.type = type;
		if (tagName) scalar.tag = tagName;
		if (tag.format) scalar.format = tag.format;
		if (comment) scalar.comment = comment;
		return scalar;
	}
	function findScalarTagByName(schema, value, tagName, tagToken, onError) {
		if (tagName === "!") return schema[identity.SCALAR];
		const matchWithTest = [];
		for (const tag of schema.tags) if (!tag.collection && tag.tag === tagName) {
			if (tag.default && tag.test) matchWithTest.push(tag);
			else return tag;
		}
		for (const tag of matchWithTest) if (tag.test?.test(value)) return tag;
		const kt = schema.knownTags[tagName];
		if (kt && !kt.collection) {
			schema.tags.push(Object.assign({}, kt, {
				default: false,
				test: void 0
			}));
			return kt;
		}
		onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, tagName !== "tag:yaml.org,2002:str");
		return schema[identity.SCALAR];
	}
	function findScalarTagByTest({ atKey, directives, schema }, value, token, onError) {
		const tag = schema.tags.find((tag) => (tag.default === true || atKey && tag.default === "key") && tag.test?.test(value)) || schema[identity.SCALAR];
		if (schema.compat) {
			const compat = schema.compat.find((tag) => tag.default && tag.test?.test(value)) ?? schema[identity.SCALAR];
			if (tag.tag !== compat.tag) onError(token, "TAG_RESOLVE_FAILED", `Value may be parsed as either ${directives.tagString(tag.tag)} or ${directives.tagString(compat.tag)}`, true);
		}
		return tag;
	}
	exports.composeScalar = composeScalar;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/util-empty-scalar-position.js
var require_util_empty_scalar_position = __commonJSMin(((exports) => {
	function emptyScalarPosition(offset, before, pos) {
		if (before) {
			pos ?? (pos = before.length);
			for (let i = pos - 1; i >= 0; --i) {
				let st = before[i];
				switch (st.type) {
					case "space":
					case "comment":
					case "newline":
						offset -= st.source.length;
						continue;
				}
				st = before[++i];
				while (st?.type === "space") {
					offset += st.source.length;
					st = before[++i];
				}
				break;
			}
		}
		return offset;
	}
	exports.emptyScalarPosition = emptyScalarPosition;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/compose-node.js
var require_compose_node = __commonJSMin(((exports) => {
	var Alias = require_Alias();
	var identity = require_identity();
	var composeCollection = require_compose_collection();
	var composeScalar = require_compose_scalar();
	var resolveEnd = require_resolve_end();
	var utilEmptyScalarPosition = require_util_empty_scalar_position();
	const CN = {
		composeNode,
		composeEmptyNode
	};
	function composeNode(ctx, token, props, onError) {
		const atKey = ctx.atKey;
		const { spaceBefore, comment, anchor, tag } = props;
		let node;
		let isSrcToken = true;
		switch (token.type) {
			case "alias":
				node = composeAlias(ctx, token, onError);
				if (anchor || tag) onError(token, "ALIAS_PROPS", "An alias node must not specify any properties");
				break;
			case "scalar":
			case "single-quoted-scalar":
			case "double-quoted-scalar":
			case "block-scalar":
				node = composeScalar.composeScalar(ctx, token, tag, onError);
				if (anchor) node.anchor = anchor.source.substring(1);
				break;
			case "block-map":
			case "block-seq":
			case "flow-collection":
				try {
					node = composeCollection.composeCollection(CN, ctx, token, props, onError);
					if (anchor) node.anchor = anchor.source.substring(1);
				} catch (error) {
					onError(token, "RESOURCE_EXHAUSTION", error instanceof Error ? error.message : String(error));
				}
				break;
			default:
				onError(token, "UNEXPECTED_TOKEN", token.type === "error" ? token.message : `Unsupported token (type: ${token.type})`);
				isSrcToken = false;
		}
		node ?? (node = composeEmptyNode(ctx, token.offset, void 0, null, props, onError));
		if (anchor && node.anchor === "") onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
		if (atKey && ctx.options.stringKeys && (!identity.isScalar(node) || typeof node.value !== "string" || node.tag && node.tag !== "tag:yaml.org,2002:str")) onError(tag ?? token, "NON_STRING_KEY", "With stringKeys, all keys must be strings");
		if (spaceBefore) node.spaceBefore = true;
		if (comment) {
			if (token.type === "scalar" && token.source === "") node.comment = comment;
			else node.commentBefore = comment;
		}
		if (ctx.options.keepSourceTokens && isSrcToken) node.srcToken = token;
		return node;
	}
	function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment, anchor, tag, end }, onError) {
		const token = {
			type: "scalar",
			offset: utilEmptyScalarPosition.emptyScalarPosition(offset, before, pos),
			indent: -1,
			source: ""
		};
		const node = composeScalar.composeScalar(ctx, token, tag, onError);
		if (anchor) {
			node.anchor = anchor.source.substring(1);
			if (node.anchor === "") onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
		}
		if (spaceBefore) node.spaceBefore = true;
		if (comment) {
			node.comment = comment;
			node.range[2] = end;
		}
		return node;
	}
	function composeAlias({ options }, { offset, source, end }, onError) {
		const alias = new Alias.Alias(source.substring(1));
		if (alias.source === "") onError(offset, "BAD_ALIAS", "Alias cannot be an empty string");
		if (alias.source.endsWith(":")) onError(offset + source.length - 1, "BAD_ALIAS", "Alias ending in : is ambiguous", true);
		const valueEnd = offset + source.length;
		const re = resolveEnd.resolveEnd(end, valueEnd, options.strict, onError);
		alias.range = [
			offset,
			valueEnd,
			re.offset
		];
		if (re.comment) alias.comment = re.comment;
		return alias;
	}
	exports.composeEmptyNode = composeEmptyNode;
	exports.composeNode = composeNode;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/compose-doc.js
var require_compose_doc = __commonJSMin(((exports) => {
	var Document = require_Document();
	var composeNode = require_compose_node();
	var resolveEnd = require_resolve_end();
	var resolveProps = require_resolve_props();
	function composeDoc(options, directives, { offset, start, value, end }, onError) {
		const opts = Object.assign({ _directives: directives }, options);
		const doc = new Document.Document(void 0, opts);
		const ctx = {
			atKey: false,
			atRoot: true,
			directives: doc.directives,
			options: doc.options,
			schema: doc.schema
		};
		const props = resolveProps.resolveProps(start, {
			indicator: "doc-start",
			next: value ?? end?.[0],
			offset,
			onError,
			parentIndent: 0,
			startOnNewline: true
		});
		if (props.found) {
			doc.directives.docStart = true;
			if (value && (value.type === "block-map" || value.type === "block-seq") && !props.hasNewline) onError(props.end, "MISSING_CHAR", "Block collection cannot start on same line with directives-end marker");
		}
		doc.contents = value ? composeNode.composeNode(ctx, value, props, onError) : composeNode.composeEmptyNode(ctx, props.end, start, null, props, onError);
		const contentEnd = doc.contents.range[2];
		const re = resolveEnd.resolveEnd(end, contentEnd, false, onError);
		if (re.comment) doc.comment = re.comment;
		doc.range = [
			offset,
			contentEnd,
			re.offset
		];
		return doc;
	}
	exports.composeDoc = composeDoc;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/compose/composer.js
var require_composer = __commonJSMin(((exports) => {
	var node_process = require("process");
	var directives = require_directives();
	var Document = require_Document();
	var errors = require_errors();
	var identity = require_identity();
	var composeDoc = require_compose_doc();
	var resolveEnd = require_resolve_end();
	function getErrorPos(src) {
		if (typeof src === "number") return [src, src + 1];
		if (Array.isArray(src)) return src.length === 2 ? src : [src[0], src[1]];
		const { offset, source } = src;
		return [offset, offset + (typeof source === "string" ? source.length : 1)];
	}
	function parsePrelude(prelude) {
		let comment = "";
		let atComment = false;
		let afterEmptyLine = false;
		for (let i = 0; i < prelude.length; ++i) {
			const source = prelude[i];
			switch (source[0]) {
				case "#":
					comment += (comment === "" ? "" : afterEmptyLine ? "\n\n" : "\n") + (source.substring(1) || " ");
					atComment = true;
					afterEmptyLine = false;
					break;
				case "%":
					if (prelude[i + 1]?.[0] !== "#") i += 1;
					atComment = false;
					break;
				default:
					if (!atComment) afterEmptyLine = true;
					atComment = false;
			}
		}
		return {
			comment,
			afterEmptyLine
		};
	}
	var Composer = class {
		constructor(options = {}) {
			this.doc = null;
			this.atDirectives = false;
			this.prelude = [];
			this.errors = [];
			this.warnings = [];
			this.onError = (source, code, message, warning) => {
				const pos = getErrorPos(source);
				if (warning) this.warnings.push(new errors.YAMLWarning(pos, code, message));
				else this.errors.push(new errors.YAMLParseError(pos, code, message));
			};
			this.directives = new directives.Directives({ version: options.version || "1.2" });
			this.options = options;
		}
		decorate(doc, afterDoc) {
			const { comment, afterEmptyLine } = parsePrelude(this.prelude);
			if (comment) {
				const dc = doc.contents;
				if (afterDoc) doc.comment = doc.comment ? `${doc.comment}\n${comment}` : comment;
				else if (afterEmptyLine || doc.directives.docStart || !dc) doc.commentBefore = comment;
				else if (identity.isCollection(dc) && !dc.flow && dc.items.length > 0) {
					let it = dc.items[0];
					if (identity.isPair(it)) it = it.key;
					const cb = it.commentBefore;
					it.commentBefore = cb ? `${comment}\n${cb}` : comment;
				} else {
					const cb = dc.commentBefore;
					dc.commentBefore = cb ? `${comment}\n${cb}` : comment;
				}
			}
			if (afterDoc) {
				for (let i = 0; i < this.errors.length; ++i) doc.errors.push(this.errors[i]);
				for (let i = 0; i < this.warnings.length; ++i) doc.warnings.push(this.warnings[i]);
			} else {
				doc.errors = this.errors;
				doc.warnings = this.warnings;
			}
			this.prelude = [];
			this.errors = [];
			this.warnings = [];
		}
		streamInfo() {
			return {
				comment: parsePrelude(this.prelude).comment,
				directives: this.directives,
				errors: this.errors,
				warnings: this.warnings
			};
		}
		*compose(tokens, forceDoc = false, endOffset = -1) {
			for (const token of tokens) yield* this.next(token);
			yield* this.end(forceDoc, endOffset);
		}
		*next(token) {
			if (node_process.env.LOG_STREAM) console.dir(token, { depth: null });
			switch (token.type) {
				case "directive":
					this.directives.add(token.source, (offset, message, warning) => {
						const pos = getErrorPos(token);
						pos[0] += offset;
						this.onError(pos, "BAD_DIRECTIVE", message, warning);
					});
					this.prelude.push(token.source);
					this.atDirectives = true;
					break;
				case "document": {
					const doc = composeDoc.composeDoc(this.options, this.directives, token, this.onError);
					if (this.atDirectives && !doc.directives.docStart) this.onError(token, "MISSING_CHAR", "Missing directives-end/doc-start indicator line");
					this.decorate(doc, false);
					if (this.doc) yield this.doc;
					this.doc = doc;
					this.atDirectives = false;
					break;
				}
				case "byte-order-mark":
				case "space": break;
				case "comment":
				case "newline":
					this.prelude.push(token.source);
					break;
				case "error": {
					const msg = token.source ? `${token.message}: ${JSON.stringify(token.source)}` : token.message;
					const error = new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg);
					if (this.atDirectives || !this.doc) this.errors.push(error);
					else this.doc.errors.push(error);
					break;
				}
				case "doc-end": {
					if (!this.doc) {
						this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", "Unexpected doc-end without preceding document"));
						break;
					}
					this.doc.directives.docEnd = true;
					const end = resolveEnd.resolveEnd(token.end, token.offset + token.source.length, this.doc.options.strict, this.onError);
					this.decorate(this.doc, true);
					if (end.comment) {
						const dc = this.doc.comment;
						this.doc.comment = dc ? `${dc}\n${end.comment}` : end.comment;
					}
					this.doc.range[2] = end.offset;
					break;
				}
				default: this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", `Unsupported token ${token.type}`));
			}
		}
		*end(forceDoc = false, endOffset = -1) {
			if (this.doc) {
				this.decorate(this.doc, true);
				yield this.doc;
				this.doc = null;
			} else if (forceDoc) {
				const opts = Object.assign({ _directives: this.directives }, this.options);
				const doc = new Document.Document(void 0, opts);
				if (this.atDirectives) this.onError(endOffset, "MISSING_CHAR", "Missing directives-end indicator line");
				doc.range = [
					0,
					endOffset,
					endOffset
				];
				this.decorate(doc, false);
				yield doc;
			}
		}
	};
	exports.Composer = Composer;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/parse/cst-scalar.js
var require_cst_scalar = __commonJSMin(((exports) => {
	var resolveBlockScalar = require_resolve_block_scalar();
	var resolveFlowScalar = require_resolve_flow_scalar();
	var errors = require_errors();
	var stringifyString = require_stringifyString();
	function resolveAsScalar(token, strict = true, onError) {
		if (token) {
			const _onError = (pos, code, message) => {
				const offset = typeof pos === "number" ? pos : Array.isArray(pos) ? pos[0] : pos.offset;
				if (onError) onError(offset, code, message);
				else throw new errors.YAMLParseError([offset, offset + 1], code, message);
			};
			switch (token.type) {
				case "scalar":
				case "single-quoted-scalar":
				case "double-quoted-scalar": return resolveFlowScalar.resolveFlowScalar(token, strict, _onError);
				case "block-scalar": return resolveBlockScalar.resolveBlockScalar({ options: { strict } }, token, _onError);
			}
		}
		return null;
	}
	function createScalarToken(value, context) {
		const { implicitKey = false, indent, inFlow = false, offset = -1, type = "PLAIN" } = context;
		const source = stringifyString.stringifyString({
			type,
			value
		}, {
			implicitKey,
			indent: indent > 0 ? " ".repeat(indent) : "",
			inFlow,
			options: {
				blockQuote: true,
				lineWidth: -1
			}
		});
		const end = context.end ?? [{
			type: "newline",
			offset: -1,
			indent,
			source: "\n"
		}];
		switch (source[0]) {
			case "|":
			case ">": {
				const he = source.indexOf("\n");
				const head = source.substring(0, he);
				const body = source.substring(he + 1) + "\n";
				const props = [{
					type: "block-scalar-header",
					offset,
					indent,
					source: head
				}];
				if (!addEndtoBlockProps(props, end)) props.push({
					type: "newline",
					offset: -1,
					indent,
					source: "\n"
				});
				return {
					type: "block-scalar",
					offset,
					indent,
					props,
					source: body
				};
			}
			case "\"": return {
				type: "double-quoted-scalar",
				offset,
				indent,
				source,
				end
			};
			case "'": return {
				type: "single-quoted-scalar",
				offset,
				indent,
				source,
				end
			};
			default: return {
				type: "scalar",
				offset,
				indent,
				source,
				end
			};
		}
	}
	function setScalarValue(token, value, context = {}) {
		let { afterKey = false, implicitKey = false, inFlow = false, type } = context;
		let indent = "indent" in token ? token.indent : null;
		if (afterKey && typeof indent === "number") indent += 2;
		if (!type) switch (token.type) {
			case "single-quoted-scalar":
				type = "QUOTE_SINGLE";
				break;
			case "double-quoted-scalar":
				type = "QUOTE_DOUBLE";
				break;
			case "block-scalar": {
				const header = token.props[0];
				if (header.type !== "block-scalar-header") throw new Error("Invalid block scalar header");
				type = header.source[0] === ">" ? "BLOCK_FOLDED" : "BLOCK_LITERAL";
				break;
			}
			default: type = "PLAIN";
		}
		const source = stringifyString.stringifyString({
			type,
			value
		}, {
			implicitKey: implicitKey || indent === null,
			indent: indent !== null && indent > 0 ? " ".repeat(indent) : "",
			inFlow,
			options: {
				blockQuote: true,
				lineWidth: -1
			}
		});
		switch (source[0]) {
			case "|":
			case ">":
				setBlockScalarValue(token, source);
				break;
			case "\"":
				setFlowScalarValue(token, source, "double-quoted-scalar");
				break;
			case "'":
				setFlowScalarValue(token, source, "single-quoted-scalar");
				break;
			default: setFlowScalarValue(token, source, "scalar");
		}
	}
	function setBlockScalarValue(token, source) {
		const he = source.indexOf("\n");
		const head = source.substring(0, he);
		const body = source.substring(he + 1) + "\n";
		if (token.type === "block-scalar") {
			const header = token.props[0];
			if (header.type !== "block-scalar-header") throw new Error("Invalid block scalar header");
			header.source = head;
			token.source = body;
		} else {
			const { offset } = token;
			const indent = "indent" in token ? token.indent : -1;
			const props = [{
				type: "block-scalar-header",
				offset,
				indent,
				source: head
			}];
			if (!addEndtoBlockProps(props, "end" in token ? token.end : void 0)) props.push({
				type: "newline",
				offset: -1,
				indent,
				source: "\n"
			});
			for (const key of Object.keys(token)) if (key !== "type" && key !== "offset") delete token[key];
			Object.assign(token, {
				type: "block-scalar",
				indent,
				props,
				source: body
			});
		}
	}
	function addEndtoBlockProps(props, end) {
		if (end) for (const st of end) switch (st.type) {
			case "space":
			case "comment":
				props.push(st);
				break;
			case "newline":
				props.push(st);
				return true;
		}
		return false;
	}
	function setFlowScalarValue(token, source, type) {
		switch (token.type) {
			case "scalar":
			case "double-quoted-scalar":
			case "single-quoted-scalar":
				token.type = type;
				token.source = source;
				break;
			case "block-scalar": {
				const end = token.props.slice(1);
				let oa = source.length;
				if (token.props[0].type === "block-scalar-header") oa -= token.props[0].source.length;
				for (const tok of end) tok.offset += oa;
				delete token.props;
				Object.assign(token, {
					type,
					source,
					end
				});
				break;
			}
			case "block-map":
			case "block-seq": {
				const nl = {
					type: "newline",
					offset: token.offset + source.length,
					indent: token.indent,
					source: "\n"
				};
				delete token.items;
				Object.assign(token, {
					type,
					source,
					end: [nl]
				});
				break;
			}
			default: {
				const indent = "indent" in token ? token.indent : -1;
				const end = "end" in token && Array.isArray(token.end) ? token.end.filter((st) => st.type === "space" || st.type === "comment" || st.type === "newline") : [];
				for (const key of Object.keys(token)) if (key !== "type" && key !== "offset") delete token[key];
				Object.assign(token, {
					type,
					indent,
					source,
					end
				});
			}
		}
	}
	exports.createScalarToken = createScalarToken;
	exports.resolveAsScalar = resolveAsScalar;
	exports.setScalarValue = setScalarValue;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/parse/cst-stringify.js
var require_cst_stringify = __commonJSMin(((exports) => {
	const stringify = (cst) => "type" in cst ? stringifyToken(cst) : stringifyItem(cst);
	function stringifyToken(token) {
		switch (token.type) {
			case "block-scalar": {
				let res = "";
				for (const tok of token.props) res += stringifyToken(tok);
				return res + token.source;
			}
			case "block-map":
			case "block-seq": {
				let res = "";
				for (const item of token.items) res += stringifyItem(item);
				return res;
			}
			case "flow-collection": {
				let res = token.start.source;
				for (const item of token.items) res += stringifyItem(item);
				for (const st of token.end) res += st.source;
				return res;
			}
			case "document": {
				let res = stringifyItem(token);
				if (token.end) for (const st of token.end) res += st.source;
				return res;
			}
			default: {
				let res = token.source;
				if ("end" in token && token.end) for (const st of token.end) res += st.source;
				return res;
			}
		}
	}
	function stringifyItem({ start, key, sep, value }) {
		let res = "";
		for (const st of start) res += st.source;
		if (key) res += stringifyToken(key);
		if (sep) for (const st of sep) res += st.source;
		if (value) res += stringifyToken(value);
		return res;
	}
	exports.stringify = stringify;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/parse/cst-visit.js
var require_cst_visit = __commonJSMin(((exports) => {
	const BREAK = Symbol("break visit");
	const SKIP = Symbol("skip children");
	const REMOVE = Symbol("remove item");
	function visit(cst, visitor) {
		if ("type" in cst && cst.type === "document") cst = {
			start: cst.start,
			value: cst.value
		};
		_visit(Object.freeze([]), cst, visitor);
	}
	visit.BREAK = BREAK;
	visit.SKIP = SKIP;
	visit.REMOVE = REMOVE;
	visit.itemAtPath = (cst, path) => {
		let item = cst;
		for (const [field, index] of path) {
			const tok = item?.[field];
			if (tok && "items" in tok) item = tok.items[index];
			else return void 0;
		}
		return item;
	};
	visit.parentCollection = (cst, path) => {
		const parent = visit.itemAtPath(cst, path.slice(0, -1));
		const field = path[path.length - 1][0];
		const coll = parent?.[field];
		if (coll && "items" in coll) return coll;
		throw new Error("Parent collection not found");
	};
	function _visit(path, item, visitor) {
		let ctrl = visitor(item, path);
		if (typeof ctrl === "symbol") return ctrl;
		for (const field of ["key", "value"]) {
			const token = item[field];
			if (token && "items" in token) {
				for (let i = 0; i < token.items.length; ++i) {
					const ci = _visit(Object.freeze(path.concat([[field, i]])), token.items[i], visitor);
					if (typeof ci === "number") i = ci - 1;
					else if (ci === BREAK) return BREAK;
					else if (ci === REMOVE) {
						token.items.splice(i, 1);
						i -= 1;
					}
				}
				if (typeof ctrl === "function" && field === "key") ctrl = ctrl(item, path);
			}
		}
		return typeof ctrl === "function" ? ctrl(item, path) : ctrl;
	}
	exports.visit = visit;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/parse/cst.js
var require_cst = __commonJSMin(((exports) => {
	var cstScalar = require_cst_scalar();
	var cstStringify = require_cst_stringify();
	var cstVisit = require_cst_visit();
	const BOM = "﻿";
	const DOCUMENT = "";
	const FLOW_END = "";
	const SCALAR = "";
	const isCollection = (token) => !!token && "items" in token;
	const isScalar = (token) => !!token && (token.type === "scalar" || token.type === "single-quoted-scalar" || token.type === "double-quoted-scalar" || token.type === "block-scalar");
	function prettyToken(token) {
		switch (token) {
			case BOM: return "<BOM>";
			case DOCUMENT: return "<DOC>";
			case FLOW_END: return "<FLOW_END>";
			case SCALAR: return "<SCALAR>";
			default: return JSON.stringify(token);
		}
	}
	function tokenType(source) {
		switch (source) {
			case BOM: return "byte-order-mark";
			case DOCUMENT: return "doc-mode";
			case FLOW_END: return "flow-error-end";
			case SCALAR: return "scalar";
			case "---": return "doc-start";
			case "...": return "doc-end";
			case "":
			case "\n":
			case "\r\n": return "newline";
			case "-": return "seq-item-ind";
			case "?": return "explicit-key-ind";
			case ":": return "map-value-ind";
			case "{": return "flow-map-start";
			case "}": return "flow-map-end";
			case "[": return "flow-seq-start";
			case "]": return "flow-seq-end";
			case ",": return "comma";
		}
		switch (source[0]) {
			case " ":
			case "	": return "space";
			case "#": return "comment";
			case "%": return "directive-line";
			case "*": return "alias";
			case "&": return "anchor";
			case "!": return "tag";
			case "'": return "single-quoted-scalar";
			case "\"": return "double-quoted-scalar";
			case "|":
			case ">": return "block-scalar-header";
		}
		return null;
	}
	exports.createScalarToken = cstScalar.createScalarToken;
	exports.resolveAsScalar = cstScalar.resolveAsScalar;
	exports.setScalarValue = cstScalar.setScalarValue;
	exports.stringify = cstStringify.stringify;
	exports.visit = cstVisit.visit;
	exports.BOM = BOM;
	exports.DOCUMENT = DOCUMENT;
	exports.FLOW_END = FLOW_END;
	exports.SCALAR = SCALAR;
	exports.isCollection = isCollection;
	exports.isScalar = isScalar;
	exports.prettyToken = prettyToken;
	exports.tokenType = tokenType;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/parse/lexer.js
var require_lexer = __commonJSMin(((exports) => {
	var cst = require_cst();
	function isEmpty(ch) {
		switch (ch) {
			case void 0:
			case " ":
			case "\n":
			case "\r":
			case "	": return true;
			default: return false;
		}
	}
	const hexDigits = new Set("0123456789ABCDEFabcdef");
	const tagChars = new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
	const flowIndicatorChars = new Set(",[]{}");
	const invalidAnchorChars = new Set(" ,[]{}\n\r	");
	const isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);
	var Lexer = class {
		constructor() {
			this.atEnd = false;
			this.blockScalarIndent = -1;
			this.blockScalarKeep = false;
			this.buffer = "";
			this.flowKey = false;
			this.flowLevel = 0;
			this.indentNext = 0;
			this.indentValue = 0;
			this.lineEndPos = null;
			this.next = null;
			this.pos = 0;
		}
		*lex(source, incomplete = false) {
			if (source) {
				if (typeof source !== "string") throw TypeError("source is not a string");
				this.buffer = this.buffer ? this.buffer + source : source;
				this.lineEndPos = null;
			}
			this.atEnd = !incomplete;
			let next = this.next ?? "stream";
			while (next && (incomplete || this.hasChars(1))) next = yield* this.parseNext(next);
		}
		atLineEnd() {
			let i = this.pos;
			let ch = this.buffer[i];
			while (ch === " " || ch === "	") ch = this.buffer[++i];
			if (!ch || ch === "#" || ch === "\n") return true;
			if (ch === "\r") return this.buffer[i + 1] === "\n";
			return false;
		}
		charAt(n) {
			return this.buffer[this.pos + n];
		}
		continueScalar(offset) {
			let ch = this.buffer[offset];
			if (this.indentNext > 0) {
				let indent = 0;
				while (ch === " ") ch = this.buffer[++indent + offset];
				if (ch === "\r") {
					const next = this.buffer[indent + offset + 1];
					if (next === "\n" || !next && !this.atEnd) return offset + indent + 1;
				}
				return ch === "\n" || indent >= this.indentNext || !ch && !this.atEnd ? offset + indent : -1;
			}
			if (ch === "-" || ch === ".") {
				const dt = this.buffer.substr(offset, 3);
				if ((dt === "---" || dt === "...") && isEmpty(this.buffer[offset + 3])) return -1;
			}
			return offset;
		}
		getLine() {
			let end = this.lineEndPos;
			if (typeof end !== "number" || end !== -1 && end < this.pos) {
				end = this.buffer.indexOf("\n", this.pos);
				this.lineEndPos = end;
			}
			if (end === -1) return this.atEnd ? this.buffer.substring(this.pos) : null;
			if (this.buffer[end - 1] === "\r") end -= 1;
			return this.buffer.substring(this.pos, end);
		}
		hasChars(n) {
			return this.pos + n <= this.buffer.length;
		}
		setNext(state) {
			this.buffer = this.buffer.substring(this.pos);
			this.pos = 0;
			this.lineEndPos = null;
			this.next = state;
			return null;
		}
		peek(n) {
			return this.buffer.substr(this.pos, n);
		}
		*parseNext(next) {
			switch (next) {
				case "stream": return yield* this.parseStream();
				case "line-start": return yield* this.parseLineStart();
				case "block-start": return yield* this.parseBlockStart();
				case "doc": return yield* this.parseDocument();
				case "flow": return yield* this.parseFlowCollection();
				case "quoted-scalar": return yield* this.parseQuotedScalar();
				case "block-scalar": return yield* this.parseBlockScalar();
				case "plain-scalar": return yield* this.parsePlainScalar();
			}
		}
		*parseStream() {
			let line = this.getLine();
			if (line === null) return this.setNext("stream");
			if (line[0] === cst.BOM) {
				yield* this.pushCount(1);
				line = line.substring(1);
			}
			if (line[0] === "%") {
				let dirEnd = line.length;
				let cs = line.indexOf("#");
				while (cs !== -1) {
					const ch = line[cs - 1];
					if (ch === " " || ch === "	") {
						dirEnd = cs - 1;
						break;
					} else cs = line.indexOf("#", cs + 1);
				}
				while (true) {
					const ch = line[dirEnd - 1];
					if (ch === " " || ch === "	") dirEnd -= 1;
					else break;
				}
				const n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(true));
				yield* this.pushCount(line.length - n);
				this.pushNewline();
				return "stream";
			}
			if (this.atLineEnd()) {
				const sp = yield* this.pushSpaces(true);
				yield* this.pushCount(line.length - sp);
				yield* this.pushNewline();
				return "stream";
			}
			yield cst.DOCUMENT;
			return yield* this.parseLineStart();
		}
		*parseLineStart() {
			const ch = this.charAt(0);
			if (!ch && !this.atEnd) return this.setNext("line-start");
			if (ch === "-" || ch === ".") {
				if (!this.atEnd && !this.hasChars(4)) return this.setNext("line-start");
				const s = this.peek(3);
				if ((s === "---" || s === "...") && isEmpty(this.charAt(3))) {
					yield* this.pushCount(3);
					this.indentValue = 0;
					this.indentNext = 0;
					return s === "---" ? "doc" : "stream";
				}
			}
			this.indentValue = yield* this.pushSpaces(false);
			if (this.indentNext > this.indentValue && !isEmpty(this.charAt(1))) this.indentNext = this.indentValue;
			return yield* this.parseBlockStart();
		}
		*parseBlockStart() {
			const [ch0, ch1] = this.peek(2);
			if (!ch1 && !this.atEnd) return this.setNext("block-start");
			if ((ch0 === "-" || ch0 === "?" || ch0 === ":") && isEmpty(ch1)) {
				const n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(true));
				this.indentNext = this.indentValue + 1;
				this.indentValue += n;
				return "block-start";
			}
			return "doc";
		}
		*parseDocument() {
			yield* this.pushSpaces(true);
			const line = this.getLine();
			if (line === null) return this.setNext("doc");
			let n = yield* this.pushIndicators();
			switch (line[n]) {
				case "#": yield* this.pushCount(line.length - n);
				case void 0:
					yield* this.pushNewline();
					return yield* this.parseLineStart();
				case "{":
				case "[":
					yield* this.pushCount(1);
					this.flowKey = false;
					this.flowLevel = 1;
					return "flow";
				case "}":
				case "]":
					yield* this.pushCount(1);
					return "doc";
				case "*":
					yield* this.pushUntil(isNotAnchorChar);
					return "doc";
				case "\"":
				case "'": return yield* this.parseQuotedScalar();
				case "|":
				case ">":
					n += yield* this.parseBlockScalarHeader();
					n += yield* this.pushSpaces(true);
					yield* this.pushCount(line.length - n);
					yield* this.pushNewline();
					return yield* this.parseBlockScalar();
				default: return yield* this.parsePlainScalar();
			}
		}
		*parseFlowCollection() {
			let nl, sp;
			let indent = -1;
			do {
				nl = yield* this.pushNewline();
				if (nl > 0) {
					sp = yield* this.pushSpaces(false);
					this.indentValue = indent = sp;
				} else sp = 0;
				sp += yield* this.pushSpaces(true);
			} while (nl + sp > 0);
			const line = this.getLine();
			if (line === null) return this.setNext("flow");
			if (indent !== -1 && indent < this.indentNext && line[0] !== "#" || indent === 0 && (line.startsWith("---") || line.startsWith("...")) && isEmpty(line[3])) {
				if (!(indent === this.indentNext - 1 && this.flowLevel === 1 && (line[0] === "]" || line[0] === "}"))) {
					this.flowLevel = 0;
					yield cst.FLOW_END;
					return yield* this.parseLineStart();
				}
			}
			let n = 0;
			while (line[n] === ",") {
				n += yield* this.pushCount(1);
				n += yield* this.pushSpaces(true);
				this.flowKey = false;
			}
			n += yield* this.pushIndicators();
			switch (line[n]) {
				case void 0: return "flow";
				case "#":
					yield* this.pushCount(line.length - n);
					return "flow";
				case "{":
				case "[":
					yield* this.pushCount(1);
					this.flowKey = false;
					this.flowLevel += 1;
					return "flow";
				case "}":
				case "]":
					yield* this.pushCount(1);
					this.flowKey = true;
					this.flowLevel -= 1;
					return this.flowLevel ? "flow" : "doc";
				case "*":
					yield* this.pushUntil(isNotAnchorChar);
					return "flow";
				case "\"":
				case "'":
					this.flowKey = true;
					return yield* this.parseQuotedScalar();
				case ":": {
					const next = this.charAt(1);
					if (this.flowKey || isEmpty(next) || next === ",") {
						this.flowKey = false;
						yield* this.pushCount(1);
						yield* this.pushSpaces(true);
						return "flow";
					}
				}
				default:
					this.flowKey = false;
					return yield* this.parsePlainScalar();
			}
		}
		*parseQuotedScalar() {
			const quote = this.charAt(0);
			let end = this.buffer.indexOf(quote, this.pos + 1);
			if (quote === "'") while (end !== -1 && this.buffer[end + 1] === "'") end = this.buffer.indexOf("'", end + 2);
			else while (end !== -1) {
				let n = 0;
				while (this.buffer[end - 1 - n] === "\\") n += 1;
				if (n % 2 === 0) break;
				end = this.buffer.indexOf("\"", end + 1);
			}
			const qb = this.buffer.substring(0, end);
			let nl = qb.indexOf("\n", this.pos);
			if (nl !== -1) {
				while (nl !== -1) {
					const cs = this.continueScalar(nl + 1);
					if (cs === -1) break;
					nl = qb.indexOf("\n", cs);
				}
				if (nl !== -1) end = nl - (qb[nl - 1] === "\r" ? 2 : 1);
			}
			if (end === -1) {
				if (!this.atEnd) return this.setNext("quoted-scalar");
				end = this.buffer.length;
			}
			yield* this.pushToIndex(end + 1, false);
			return this.flowLevel ? "flow" : "doc";
		}
		*parseBlockScalarHeader() {
			this.blockScalarIndent = -1;
			this.blockScalarKeep = false;
			let i = this.pos;
			while (true) {
				const ch = this.buffer[++i];
				if (ch === "+") this.blockScalarKeep = true;
				else if (ch > "0" && ch <= "9") this.blockScalarIndent = Number(ch) - 1;
				else if (ch !== "-") break;
			}
			return yield* this.pushUntil((ch) => isEmpty(ch) || ch === "#");
		}
		*parseBlockScalar() {
			let nl = this.pos - 1;
			let indent = 0;
			let ch;
			loop: for (let i = this.pos; ch = this.buffer[i]; ++i) switch (ch) {
				case " ":
					indent += 1;
					break;
				case "\n":
					nl = i;
					indent = 0;
					break;
				case "\r": {
					const next = this.buffer[i + 1];
					if (!next && !this.atEnd) return this.setNext("block-scalar");
					if (next === "\n") break;
				}
				default: break loop;
			}
			if (!ch && !this.atEnd) return this.setNext("block-scalar");
			if (indent >= this.indentNext) {
				if (this.blockScalarIndent === -1) this.indentNext = indent;
				else this.indentNext = this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
				do {
					const cs = this.continueScalar(nl + 1);
					if (cs === -1) break;
					nl = this.buffer.indexOf("\n", cs);
				} while (nl !== -1);
				if (nl === -1) {
					if (!this.atEnd) return this.setNext("block-scalar");
					nl = this.buffer.length;
				}
			}
			let i = nl + 1;
			ch = this.buffer[i];
			while (ch === " ") ch = this.buffer[++i];
			if (ch === "	") {
				while (ch === "	" || ch === " " || ch === "\r" || ch === "\n") ch = this.buffer[++i];
				nl = i - 1;
			} else if (!this.blockScalarKeep) do {
				let i = nl - 1;
				let ch = this.buffer[i];
				if (ch === "\r") ch = this.buffer[--i];
				const lastChar = i;
				while (ch === " ") ch = this.buffer[--i];
				if (ch === "\n" && i >= this.pos && i + 1 + indent > lastChar) nl = i;
				else break;
			} while (true);
			yield cst.SCALAR;
			yield* this.pushToIndex(nl + 1, true);
			return yield* this.parseLineStart();
		}
		*parsePlainScalar() {
			const inFlow = this.flowLevel > 0;
			let end = this.pos - 1;
			let i = this.pos - 1;
			let ch;
			while (ch = this.buffer[++i]) if (ch === ":") {
				const next = this.buffer[i + 1];
				if (isEmpty(next) || inFlow && flowIndicatorChars.has(next)) break;
				end = i;
			} else if (isEmpty(ch)) {
				let next = this.buffer[i + 1];
				if (ch === "\r") {
					if (next === "\n") {
						i += 1;
						ch = "\n";
						next = this.buffer[i + 1];
					} else end = i;
				}
				if (next === "#" || inFlow && flowIndicatorChars.has(next)) break;
				if (ch === "\n") {
					const cs = this.continueScalar(i + 1);
					if (cs === -1) break;
					i = Math.max(i, cs - 2);
				}
			} else {
				if (inFlow && flowIndicatorChars.has(ch)) break;
				end = i;
			}
			if (!ch && !this.atEnd) return this.setNext("plain-scalar");
			yield cst.SCALAR;
			yield* this.pushToIndex(end + 1, true);
			return inFlow ? "flow" : "doc";
		}
		*pushCount(n) {
			if (n > 0) {
				yield this.buffer.substr(this.pos, n);
				this.pos += n;
				return n;
			}
			return 0;
		}
		*pushToIndex(i, allowEmpty) {
			const s = this.buffer.slice(this.pos, i);
			if (s) {
				yield s;
				this.pos += s.length;
				return s.length;
			} else if (allowEmpty) yield "";
			return 0;
		}
		*pushIndicators() {
			let n = 0;
			loop: while (true) {
				switch (this.charAt(0)) {
					case "!":
						n += yield* this.pushTag();
						n += yield* this.pushSpaces(true);
						continue loop;
					case "&":
						n += yield* this.pushUntil(isNotAnchorChar);
						n += yield* this.pushSpaces(true);
						continue loop;
					case "-":
					case "?":
					case ":": {
						const inFlow = this.flowLevel > 0;
						const ch1 = this.charAt(1);
						if (isEmpty(ch1) || inFlow && flowIndicatorChars.has(ch1)) {
							if (!inFlow) this.indentNext = this.indentValue + 1;
							else if (this.flowKey) this.flowKey = false;
							n += yield* this.pushCount(1);
							n += yield* this.pushSpaces(true);
							continue loop;
						}
					}
				}
				break loop;
			}
			return n;
		}
		*pushTag() {
			if (this.charAt(1) === "<") {
				let i = this.pos + 2;
				let ch = this.buffer[i];
				while (!isEmpty(ch) && ch !== ">") ch = this.buffer[++i];
				return yield* this.pushToIndex(ch === ">" ? i + 1 : i, false);
			} else {
				let i = this.pos + 1;
				let ch = this.buffer[i];
				while (ch) if (tagChars.has(ch)) ch = this.buffer[++i];
				else if (ch === "%" && hexDigits.has(this.buffer[i + 1]) && hexDigits.has(this.buffer[i + 2])) ch = this.buffer[i += 3];
				else break;
				return yield* this.pushToIndex(i, false);
			}
		}
		*pushNewline() {
			const ch = this.buffer[this.pos];
			if (ch === "\n") return yield* this.pushCount(1);
			else if (ch === "\r" && this.charAt(1) === "\n") return yield* this.pushCount(2);
			else return 0;
		}
		*pushSpaces(allowTabs) {
			let i = this.pos - 1;
			let ch;
			do
				ch = this.buffer[++i];
			while (ch === " " || allowTabs && ch === "	");
			const n = i - this.pos;
			if (n > 0) {
				yield this.buffer.substr(this.pos, n);
				this.pos = i;
			}
			return n;
		}
		*pushUntil(test) {
			let i = this.pos;
			let ch = this.buffer[i];
			while (!test(ch)) ch = this.buffer[++i];
			return yield* this.pushToIndex(i, false);
		}
	};
	exports.Lexer = Lexer;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/parse/line-counter.js
var require_line_counter = __commonJSMin(((exports) => {
	var LineCounter = class {
		constructor() {
			this.lineStarts = [];
			this.addNewLine = (offset) => this.lineStarts.push(offset);
			this.linePos = (offset) => {
				let low = 0;
				let high = this.lineStarts.length;
				while (low < high) {
					const mid = low + high >> 1;
					if (this.lineStarts[mid] < offset) low = mid + 1;
					else high = mid;
				}
				if (this.lineStarts[low] === offset) return {
					line: low + 1,
					col: 1
				};
				if (low === 0) return {
					line: 0,
					col: offset
				};
				const start = this.lineStarts[low - 1];
				return {
					line: low,
					col: offset - start + 1
				};
			};
		}
	};
	exports.LineCounter = LineCounter;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/parse/parser.js
var require_parser = __commonJSMin(((exports) => {
	var node_process = require("process");
	var cst = require_cst();
	var lexer = require_lexer();
	function includesToken(list, type) {
		for (let i = 0; i < list.length; ++i) if (list[i].type === type) return true;
		return false;
	}
	function findNonEmptyIndex(list) {
		for (let i = 0; i < list.length; ++i) switch (list[i].type) {
			case "space":
			case "comment":
			case "newline": break;
			default: return i;
		}
		return -1;
	}
	function isFlowToken(token) {
		switch (token?.type) {
			case "alias":
			case "scalar":
			case "single-quoted-scalar":
			case "double-quoted-scalar":
			case "flow-collection": return true;
			default: return false;
		}
	}
	function getPrevProps(parent) {
		switch (parent.type) {
			case "document": return parent.start;
			case "block-map": {
				const it = parent.items[parent.items.length - 1];
				return it.sep ?? it.start;
			}
			case "block-seq": return parent.items[parent.items.length - 1].start;
			default: return [];
		}
	}
	function getFirstKeyStartProps(prev) {
		if (prev.length === 0) return [];
		let i = prev.length;
		loop: while (--i >= 0) switch (prev[i].type) {
			case "doc-start":
			case "explicit-key-ind":
			case "map-value-ind":
			case "seq-item-ind":
			case "newline": break loop;
		}
		while (prev[++i]?.type === "space");
		return prev.splice(i, prev.length);
	}
	function arrayPushArray(target, source) {
		if (source.length < 1e5) Array.prototype.push.apply(target, source);
		else for (let i = 0; i < source.length; ++i) target.push(source[i]);
	}
	function fixFlowSeqItems(fc) {
		if (fc.start.type === "flow-seq-start") {
			for (const it of fc.items) if (it.sep && !it.value && !includesToken(it.start, "explicit-key-ind") && !includesToken(it.sep, "map-value-ind")) {
				if (it.key) it.value = it.key;
				delete it.key;
				if (isFlowToken(it.value)) {
					if (it.value.end) arrayPushArray(it.value.end, it.sep);
					else it.value.end = it.sep;
				} else arrayPushArray(it.start, it.sep);
				delete it.sep;
			}
		}
	}
	var Parser = class {
		constructor(onNewLine) {
			this.atNewLine = true;
			this.atScalar = false;
			this.indent = 0;
			this.offset = 0;
			this.onKeyLine = false;
			this.stack = [];
			this.source = "";
			this.type = "";
			this.lexer = new lexer.Lexer();
			this.onNewLine = onNewLine;
		}
		*parse(source, incomplete = false) {
			if (this.onNewLine && this.offset === 0) this.onNewLine(0);
			for (const lexeme of this.lexer.lex(source, incomplete)) yield* this.next(lexeme);
			if (!incomplete) yield* this.end();
		}
		*next(source) {
			this.source = source;
			if (node_process.env.LOG_TOKENS) console.log("|", cst.prettyToken(source));
			if (this.atScalar) {
				this.atScalar = false;
				yield* this.step();
				this.offset += source.length;
				return;
			}
			const type = cst.tokenType(source);
			if (!type) {
				const message = `Not a YAML token: ${source}`;
				yield* this.pop({
					type: "error",
					offset: this.offset,
					message,
					source
				});
				this.offset += source.length;
			} else if (type === "scalar") {
				this.atNewLine = false;
				this.atScalar = true;
				this.type = "scalar";
			} else {
				this.type = type;
				yield* this.step();
				switch (type) {
					case "newline":
						this.atNewLine = true;
						this.indent = 0;
						if (this.onNewLine) this.onNewLine(this.offset + source.length);
						break;
					case "space":
						if (this.atNewLine && source[0] === " ") this.indent += source.length;
						break;
					case "explicit-key-ind":
					case "map-value-ind":
					case "seq-item-ind":
						if (this.atNewLine) this.indent += source.length;
						break;
					case "doc-mode":
					case "flow-error-end": return;
					default: this.atNewLine = false;
				}
				this.offset += source.length;
			}
		}
		*end() {
			while (this.stack.length > 0) yield* this.pop();
		}
		get sourceToken() {
			return {
				type: this.type,
				offset: this.offset,
				indent: this.indent,
				source: this.source
			};
		}
		*step() {
			const top = this.peek(1);
			if (this.type === "doc-end" && top?.type !== "doc-end") {
				while (this.stack.length > 0) yield* this.pop();
				this.stack.push({
					type: "doc-end",
					offset: this.offset,
					source: this.source
				});
				return;
			}
			if (!top) return yield* this.stream();
			switch (top.type) {
				case "document": return yield* this.document(top);
				case "alias":
				case "scalar":
				case "single-quoted-scalar":
				case "double-quoted-scalar": return yield* this.scalar(top);
				case "block-scalar": return yield* this.blockScalar(top);
				case "block-map": return yield* this.blockMap(top);
				case "block-seq": return yield* this.blockSequence(top);
				case "flow-collection": return yield* this.flowCollection(top);
				case "doc-end": return yield* this.documentEnd(top);
			}
			yield* this.pop();
		}
		peek(n) {
			return this.stack[this.stack.length - n];
		}
		*pop(error) {
			const token = error ?? this.stack.pop();
			if (!token) yield {
				type: "error",
				offset: this.offset,
				source: "",
				message: "Tried to pop an empty stack"
			};
			else if (this.stack.length === 0) yield token;
			else {
				const top = this.peek(1);
				if (token.type === "block-scalar") token.indent = "indent" in top ? top.indent : 0;
				else if (token.type === "flow-collection" && top.type === "document") token.indent = 0;
				if (token.type === "flow-collection") fixFlowSeqItems(token);
				switch (top.type) {
					case "document":
						top.value = token;
						break;
					case "block-scalar":
						top.props.push(token);
						break;
					case "block-map": {
						const it = top.items[top.items.length - 1];
						if (it.value) {
							top.items.push({
								start: [],
								key: token,
								sep: []
							});
							this.onKeyLine = true;
							return;
						} else if (it.sep) it.value = token;
						else {
							Object.assign(it, {
								key: token,
								sep: []
							});
							this.onKeyLine = !it.explicitKey;
							return;
						}
						break;
					}
					case "block-seq": {
						const it = top.items[top.items.length - 1];
						if (it.value) top.items.push({
							start: [],
							value: token
						});
						else it.value = token;
						break;
					}
					case "flow-collection": {
						const it = top.items[top.items.length - 1];
						if (!it || it.value) top.items.push({
							start: [],
							key: token,
							sep: []
						});
						else if (it.sep) it.value = token;
						else Object.assign(it, {
							key: token,
							sep: []
						});
						return;
					}
					default:
						yield* this.pop();
						yield* this.pop(token);
				}
				if ((top.type === "document" || top.type === "block-map" || top.type === "block-seq") && (token.type === "block-map" || token.type === "block-seq")) {
					const last = token.items[token.items.length - 1];
					if (last && !last.sep && !last.value && last.start.length > 0 && findNonEmptyIndex(last.start) === -1 && (token.indent === 0 || last.start.every((st) => st.type !== "comment" || st.indent < token.indent))) {
						if (top.type === "document") top.end = last.start;
						else top.items.push({ start: last.start });
						token.items.splice(-1, 1);
					}
				}
			}
		}
		*stream() {
			switch (this.type) {
				case "directive-line":
					yield {
						type: "directive",
						offset: this.offset,
						source: this.source
					};
					return;
				case "byte-order-mark":
				case "space":
				case "comment":
				case "newline":
					yield this.sourceToken;
					return;
				case "doc-mode":
				case "doc-start": {
					const doc = {
						type: "document",
						offset: this.offset,
						start: []
					};
					if (this.type === "doc-start") doc.start.push(this.sourceToken);
					this.stack.push(doc);
					return;
				}
			}
			yield {
				type: "error",
				offset: this.offset,
				message: `Unexpected ${this.type} token in YAML stream`,
				source: this.source
			};
		}
		*document(doc) {
			if (doc.value) return yield* this.lineEnd(doc);
			switch (this.type) {
				case "doc-start":
					if (findNonEmptyIndex(doc.start) !== -1) {
						yield* this.pop();
						yield* this.step();
					} else doc.start.push(this.sourceToken);
					return;
				case "anchor":
				case "tag":
				case "space":
				case "comment":
				case "newline":
					doc.start.push(this.sourceToken);
					return;
			}
			const bv = this.startBlockValue(doc);
			if (bv) this.stack.push(bv);
			else yield {
				type: "error",
				offset: this.offset,
				message: `Unexpected ${this.type} token in YAML document`,
				source: this.source
			};
		}
		*scalar(scalar) {
			if (this.type === "map-value-ind") {
				const start = getFirstKeyStartProps(getPrevProps(this.peek(2)));
				let sep;
				if (scalar.end) {
					sep = scalar.end;
					sep.push(this.sourceToken);
					delete scalar.end;
				} else sep = [this.sourceToken];
				const map = {
					type: "block-map",
					offset: scalar.offset,
					indent: scalar.indent,
					items: [{
						start,
						key: scalar,
						sep
					}]
				};
				this.onKeyLine = true;
				this.stack[this.stack.length - 1] = map;
			} else yield* this.lineEnd(scalar);
		}
		*blockScalar(scalar) {
			switch (this.type) {
				case "space":
				case "comment":
				case "newline":
					scalar.props.push(this.sourceToken);
					return;
				case "scalar":
					scalar.source = this.source;
					this.atNewLine = true;
					this.indent = 0;
					if (this.onNewLine) {
						let nl = this.source.indexOf("\n") + 1;
						while (nl !== 0) {
							this.onNewLine(this.offset + nl);
							nl = this.source.indexOf("\n", nl) + 1;
						}
					}
					yield* this.pop();
					break;
				default:
					yield* this.pop();
					yield* this.step();
			}
		}
		*blockMap(map) {
			const it = map.items[map.items.length - 1];
			switch (this.type) {
				case "newline":
					this.onKeyLine = false;
					if (it.value) {
						const end = "end" in it.value ? it.value.end : void 0;
						if ((Array.isArray(end) ? end[end.length - 1] : void 0)?.type === "comment") end?.push(this.sourceToken);
						else map.items.push({ start: [this.sourceToken] });
					} else if (it.sep) it.sep.push(this.sourceToken);
					else it.start.push(this.sourceToken);
					return;
				case "space":
				case "comment":
					if (it.value) map.items.push({ start: [this.sourceToken] });
					else if (it.sep) it.sep.push(this.sourceToken);
					else {
						if (this.atIndentedComment(it.start, map.indent)) {
							const end = map.items[map.items.length - 2]?.value?.end;
							if (Array.isArray(end)) {
								arrayPushArray(end, it.start);
								end.push(this.sourceToken);
								map.items.pop();
								return;
							}
						}
						it.start.push(this.sourceToken);
					}
					return;
			}
			if (this.indent >= map.indent) {
				const atMapIndent = !this.onKeyLine && this.indent === map.indent;
				const atNextItem = atMapIndent && (it.sep || it.explicitKey) && this.type !== "seq-item-ind";
				let start = [];
				if (atNextItem && it.sep && !it.value) {
					const nl = [];
					for (let i = 0; i < it.sep.length; ++i) {
						const st = it.sep[i];
						switch (st.type) {
							case "newline":
								nl.push(i);
								break;
							case "space": break;
							case "comment":
								if (st.indent > map.indent) nl.length = 0;
								break;
							default: nl.length = 0;
						}
					}
					if (nl.length >= 2) start = it.sep.splice(nl[1]);
				}
				switch (this.type) {
					case "anchor":
					case "tag":
						if (atNextItem || it.value) {
							start.push(this.sourceToken);
							map.items.push({ start });
							this.onKeyLine = true;
						} else if (it.sep) it.sep.push(this.sourceToken);
						else it.start.push(this.sourceToken);
						return;
					case "explicit-key-ind":
						if (!it.sep && !it.explicitKey) {
							it.start.push(this.sourceToken);
							it.explicitKey = true;
						} else if (atNextItem || it.value) {
							start.push(this.sourceToken);
							map.items.push({
								start,
								explicitKey: true
							});
						} else this.stack.push({
							type: "block-map",
							offset: this.offset,
							indent: this.indent,
							items: [{
								start: [this.sourceToken],
								explicitKey: true
							}]
						});
						this.onKeyLine = true;
						return;
					case "map-value-ind":
						if (it.explicitKey) {
							if (!it.sep) {
								if (includesToken(it.start, "newline")) Object.assign(it, {
									key: null,
									sep: [this.sourceToken]
								});
								else {
									const start = getFirstKeyStartProps(it.start);
									this.stack.push({
										type: "block-map",
										offset: this.offset,
										indent: this.indent,
										items: [{
											start,
											key: null,
											sep: [this.sourceToken]
										}]
									});
								}
							} else if (it.value) map.items.push({
								start: [],
								key: null,
								sep: [this.sourceToken]
							});
							else if (includesToken(it.sep, "map-value-ind")) this.stack.push({
								type: "block-map",
								offset: this.offset,
								indent: this.indent,
								items: [{
									start,
									key: null,
									sep: [this.sourceToken]
								}]
							});
							else if (isFlowToken(it.key) && !includesToken(it.sep, "newline")) {
								const start = getFirstKeyStartProps(it.start);
								const key = it.key;
								const sep = it.sep;
								sep.push(this.sourceToken);
								delete it.key;
								delete it.sep;
								this.stack.push({
									type: "block-map",
									offset: this.offset,
									indent: this.indent,
									items: [{
										start,
										key,
										sep
									}]
								});
							} else if (start.length > 0) it.sep = it.sep.concat(start, this.sourceToken);
							else it.sep.push(this.sourceToken);
						} else if (!it.sep) Object.assign(it, {
							key: null,
							sep: [this.sourceToken]
						});
						else if (it.value || atNextItem) map.items.push({
							start,
							key: null,
							sep: [this.sourceToken]
						});
						else if (includesToken(it.sep, "map-value-ind")) this.stack.push({
							type: "block-map",
							offset: this.offset,
							indent: this.indent,
							items: [{
								start: [],
								key: null,
								sep: [this.sourceToken]
							}]
						});
						else it.sep.push(this.sourceToken);
						this.onKeyLine = true;
						return;
					case "alias":
					case "scalar":
					case "single-quoted-scalar":
					case "double-quoted-scalar": {
						const fs = this.flowScalar(this.type);
						if (atNextItem || it.value) {
							map.items.push({
								start,
								key: fs,
								sep: []
							});
							this.onKeyLine = true;
						} else if (it.sep) this.stack.push(fs);
						else {
							Object.assign(it, {
								key: fs,
								sep: []
							});
							this.onKeyLine = true;
						}
						return;
					}
					default: {
						const bv = this.startBlockValue(map);
						if (bv) {
							if (bv.type === "block-seq") {
								if (!it.explicitKey && it.sep && !includesToken(it.sep, "newline")) {
									yield* this.pop({
										type: "error",
										offset: this.offset,
										message: "Unexpected block-seq-ind on same line with key",
										source: this.source
									});
									return;
								}
							} else if (atMapIndent) map.items.push({ start });
							this.stack.push(bv);
							return;
						}
					}
				}
			}
			yield* this.pop();
			yield* this.step();
		}
		*blockSequence(seq) {
			const it = seq.items[seq.items.length - 1];
			switch (this.type) {
				case "newline":
					if (it.value) {
						const end = "end" in it.value ? it.value.end : void 0;
						if ((Array.isArray(end) ? end[end.length - 1] : void 0)?.type === "comment") end?.push(this.sourceToken);
						else seq.items.push({ start: [this.sourceToken] });
					} else it.start.push(this.sourceToken);
					return;
				case "space":
				case "comment":
					if (it.value) seq.items.push({ start: [this.sourceToken] });
					else {
						if (this.atIndentedComment(it.start, seq.indent)) {
							const end = seq.items[seq.items.length - 2]?.value?.end;
							if (Array.isArray(end)) {
								arrayPushArray(end, it.start);
								end.push(this.sourceToken);
								seq.items.pop();
								return;
							}
						}
						it.start.push(this.sourceToken);
					}
					return;
				case "anchor":
				case "tag":
					if (it.value || this.indent <= seq.indent) break;
					it.start.push(this.sourceToken);
					return;
				case "seq-item-ind":
					if (this.indent !== seq.indent) break;
					if (it.value || includesToken(it.start, "seq-item-ind")) seq.items.push({ start: [this.sourceToken] });
					else it.start.push(this.sourceToken);
					return;
			}
			if (this.indent > seq.indent) {
				const bv = this.startBlockValue(seq);
				if (bv) {
					this.stack.push(bv);
					return;
				}
			}
			yield* this.pop();
			yield* this.step();
		}
		*flowCollection(fc) {
			const it = fc.items[fc.items.length - 1];
			if (this.type === "flow-error-end") {
				let top;
				do {
					yield* this.pop();
					top = this.peek(1);
				} while (top?.type === "flow-collection");
			} else if (fc.end.length === 0) {
				switch (this.type) {
					case "comma":
					case "explicit-key-ind":
						if (!it || it.sep) fc.items.push({ start: [this.sourceToken] });
						else it.start.push(this.sourceToken);
						return;
					case "map-value-ind":
						if (!it || it.value) fc.items.push({
							start: [],
							key: null,
							sep: [this.sourceToken]
						});
						else if (it.sep) it.sep.push(this.sourceToken);
						else Object.assign(it, {
							key: null,
							sep: [this.sourceToken]
						});
						return;
					case "space":
					case "comment":
					case "newline":
					case "anchor":
					case "tag":
						if (!it || it.value) fc.items.push({ start: [this.sourceToken] });
						else if (it.sep) it.sep.push(this.sourceToken);
						else it.start.push(this.sourceToken);
						return;
					case "alias":
					case "scalar":
					case "single-quoted-scalar":
					case "double-quoted-scalar": {
						const fs = this.flowScalar(this.type);
						if (!it || it.value) fc.items.push({
							start: [],
							key: fs,
							sep: []
						});
						else if (it.sep) this.stack.push(fs);
						else Object.assign(it, {
							key: fs,
							sep: []
						});
						return;
					}
					case "flow-map-end":
					case "flow-seq-end":
						fc.end.push(this.sourceToken);
						return;
				}
				const bv = this.startBlockValue(fc);
				if (bv) this.stack.push(bv);
				else {
					yield* this.pop();
					yield* this.step();
				}
			} else {
				const parent = this.peek(2);
				if (parent.type === "block-map" && (this.type === "map-value-ind" && parent.indent === fc.indent || this.type === "newline" && !parent.items[parent.items.length - 1].sep)) {
					yield* this.pop();
					yield* this.step();
				} else if (this.type === "map-value-ind" && parent.type !== "flow-collection") {
					const start = getFirstKeyStartProps(getPrevProps(parent));
					fixFlowSeqItems(fc);
					const sep = fc.end.splice(1, fc.end.length);
					sep.push(this.sourceToken);
					const map = {
						type: "block-map",
						offset: fc.offset,
						indent: fc.indent,
						items: [{
							start,
							key: fc,
							sep
						}]
					};
					this.onKeyLine = true;
					this.stack[this.stack.length - 1] = map;
				} else yield* this.lineEnd(fc);
			}
		}
		flowScalar(type) {
			if (this.onNewLine) {
				let nl = this.source.indexOf("\n") + 1;
				while (nl !== 0) {
					this.onNewLine(this.offset + nl);
					nl = this.source.indexOf("\n", nl) + 1;
				}
			}
			return {
				type,
				offset: this.offset,
				indent: this.indent,
				source: this.source
			};
		}
		startBlockValue(parent) {
			switch (this.type) {
				case "alias":
				case "scalar":
				case "single-quoted-scalar":
				case "double-quoted-scalar": return this.flowScalar(this.type);
				case "block-scalar-header": return {
					type: "block-scalar",
					offset: this.offset,
					indent: this.indent,
					props: [this.sourceToken],
					source: ""
				};
				case "flow-map-start":
				case "flow-seq-start": return {
					type: "flow-collection",
					offset: this.offset,
					indent: this.indent,
					start: this.sourceToken,
					items: [],
					end: []
				};
				case "seq-item-ind": return {
					type: "block-seq",
					offset: this.offset,
					indent: this.indent,
					items: [{ start: [this.sourceToken] }]
				};
				case "explicit-key-ind": {
					this.onKeyLine = true;
					const start = getFirstKeyStartProps(getPrevProps(parent));
					start.push(this.sourceToken);
					return {
						type: "block-map",
						offset: this.offset,
						indent: this.indent,
						items: [{
							start,
							explicitKey: true
						}]
					};
				}
				case "map-value-ind": {
					this.onKeyLine = true;
					const start = getFirstKeyStartProps(getPrevProps(parent));
					return {
						type: "block-map",
						offset: this.offset,
						indent: this.indent,
						items: [{
							start,
							key: null,
							sep: [this.sourceToken]
						}]
					};
				}
			}
			return null;
		}
		atIndentedComment(start, indent) {
			if (this.type !== "comment") return false;
			if (this.indent <= indent) return false;
			return start.every((st) => st.type === "newline" || st.type === "space");
		}
		*documentEnd(docEnd) {
			if (this.type !== "doc-mode") {
				if (docEnd.end) docEnd.end.push(this.sourceToken);
				else docEnd.end = [this.sourceToken];
				if (this.type === "newline") yield* this.pop();
			}
		}
		*lineEnd(token) {
			switch (this.type) {
				case "comma":
				case "doc-start":
				case "doc-end":
				case "flow-seq-end":
				case "flow-map-end":
				case "map-value-ind":
					yield* this.pop();
					yield* this.step();
					break;
				case "newline": this.onKeyLine = false;
				default:
					if (token.end) token.end.push(this.sourceToken);
					else token.end = [this.sourceToken];
					if (this.type === "newline") yield* this.pop();
			}
		}
	};
	exports.Parser = Parser;
}));
// node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/public-api.js
var require_public_api = __commonJSMin(((exports) => {
	var composer = require_composer();
	var Document = require_Document();
	var errors = require_errors();
	var log = require_log();
	var identity = require_identity();
	var lineCounter = require_line_counter();
	var parser = require_parser();
	function parseOptions(options) {
		const prettyErrors = options.prettyErrors !== false;
		return {
			lineCounter: options.lineCounter || prettyErrors && new lineCounter.LineCounter() || null,
			prettyErrors
		};
	}
	function parseAllDocuments(source, options = {}) {
		const { lineCounter, prettyErrors } = parseOptions(options);
		const parser$1 = new parser.Parser(lineCounter?.addNewLine);
		const composer$1 = new composer.Composer(options);
		const docs = Array.from(composer$1.compose(parser$1.parse(source)));
		if (prettyErrors && lineCounter) for (const doc of docs) {
			doc.errors.forEach(errors.prettifyError(source, lineCounter));
			doc.warnings.forEach(errors.prettifyError(source, lineCounter));
		}
		if (docs.length > 0) return docs;
		return Object.assign([], { empty: true }, composer$1.streamInfo());
	}
	function parseDocument(source, options = {}) {
		const { lineCounter, prettyErrors } = parseOptions(options);
		const parser$1 = new parser.Parser(lineCounter?.addNewLine);
		const composer$1 = new composer.Composer(options);
		let doc = null;
		for (const _doc of composer$1.compose(parser$1.parse(source), true, source.length)) if (!doc) doc = _doc;
		else if (doc.options.logLevel !== "silent") {
			doc.errors.push(new errors.YAMLParseError(_doc.range.slice(0, 2), "MULTIPLE_DOCS", "Source contains multiple documents; please use YAML.parseAllDocuments()"));
			break;
		}
		if (prettyErrors && lineCounter) {
			doc.errors.forEach(errors.prettifyError(source, lineCounter));
			doc.warnings.forEach(errors.prettifyError(source, lineCounter));
		}
		return doc;
	}
	function parse(src, reviver, options) {
		let _reviver = void 0;
		if (typeof reviver === "function") _reviver = reviver;
		else if (options === void 0 && reviver && typeof reviver === "object") options = reviver;
		const doc = parseDocument(src, options);
		if (!doc) return null;
		doc.warnings.forEach((warning) => log.warn(doc.options.logLevel, warning));
		if (doc.errors.length > 0) {
			if (doc.options.logLevel !== "silent") throw doc.errors[0];
			else doc.errors = [];
		}
		return doc.toJS(Object.assign({ reviver: _reviver }, options));
	}
	function stringify(value, replacer, options) {
		let _replacer = null;
		if (typeof replacer === "function" || Array.isArray(replacer)) _replacer = replacer;
		else if (options === void 0 && replacer) options = replacer;
		if (typeof options === "string") options = options.length;
		if (typeof options === "number") {
			const indent = Math.round(options);
			options = indent < 1 ? void 0 : indent > 8 ? { indent: 8 } : { indent };
		}
		if (value === void 0) {
			const { keepUndefined } = options ?? replacer ?? {};
			if (!keepUndefined) return void 0;
		}
		if (identity.isDocument(value) && !_replacer) return value.toString(options);
		return new Document.Document(value, _replacer, options).toString(options);
	}
	exports.parse = parse;
	exports.parseAllDocuments = parseAllDocuments;
	exports.parseDocument = parseDocument;
	exports.stringify = stringify;
}));
// packages/render/src/fragment.ts
var import_dist = __commonJSMin(((exports) => {
	var composer = require_composer();
	var Document = require_Document();
	var Schema = require_Schema();
	var errors = require_errors();
	var Alias = require_Alias();
	var identity = require_identity();
	var Pair = require_Pair();
	var Scalar = require_Scalar();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	var cst = require_cst();
	var lexer = require_lexer();
	var lineCounter = require_line_counter();
	var parser = require_parser();
	var publicApi = require_public_api();
	var visit = require_visit();
	exports.Composer = composer.Composer;
	exports.Document = Document.Document;
	exports.Schema = Schema.Schema;
	exports.YAMLError = errors.YAMLError;
	exports.YAMLParseError = errors.YAMLParseError;
	exports.YAMLWarning = errors.YAMLWarning;
	exports.Alias = Alias.Alias;
	exports.isAlias = identity.isAlias;
	exports.isCollection = identity.isCollection;
	exports.isDocument = identity.isDocument;
	exports.isMap = identity.isMap;
	exports.isNode = identity.isNode;
	exports.isPair = identity.isPair;
	exports.isScalar = identity.isScalar;
	exports.isSeq = identity.isSeq;
	exports.Pair = Pair.Pair;
	exports.Scalar = Scalar.Scalar;
	exports.YAMLMap = YAMLMap.YAMLMap;
	exports.YAMLSeq = YAMLSeq.YAMLSeq;
	exports.CST = cst;
	exports.Lexer = lexer.Lexer;
	exports.LineCounter = lineCounter.LineCounter;
	exports.Parser = parser.Parser;
	exports.parse = publicApi.parse;
	exports.parseAllDocuments = publicApi.parseAllDocuments;
	exports.parseDocument = publicApi.parseDocument;
	exports.stringify = publicApi.stringify;
	exports.visit = visit.visit;
	exports.visitAsync = visit.visitAsync;
}))();
const YAML_STYLE = { lineWidth: 0 };
function isGiven(value) {
	return Array.isArray(value) ? value.length > 0 : Boolean(value);
}
function withFrontMatter({ notes, pr, components }) {
	const [only] = notes.length === 1 ? notes : [];
	const { type, labels, breaking, issues } = only ?? {};
	const given = Object.entries({
		type,
		labels,
		breaking,
		pr,
		issues,
		components
	}).filter(([, value]) => isGiven(value));
	const item = (note) => {
		const prefix = note.type ? `${note.type}${note.scope ? `(${note.scope})` : ""}${note.breaking ? "!" : ""}: ` : "";
		const group = note.labels?.length ? ` {${note.labels.join(", ")}}` : "";
		return `- ${prefix}${note.text.replace(/(?=\n\n)|$/, group).replace(/\n(?=.)/g, "\n  ")}`;
	};
	const text = only ? only.text.trim() : notes.map(item).join("\n");
	const yaml = given.length > 0 ? (0, import_dist.stringify)(Object.fromEntries(given)) : "";
	return `${yaml || text.startsWith("---") ? `---\n${yaml}---\n\n` : ""}${text}\n`;
}
function asPrefixedLines({ notes, pr }, { repositoryUrl }) {
	const link = pr && repositoryUrl ? ` ([#${pr}](${repositoryUrl}/pull/${pr}))` : "";
	return [...groupBy(notes, ({ type }) => type)].map(([type, same]) => `${type}:\n${same.map(({ text }) => `- ${text.replace(/\s*\n\s*/g, " ")}${link}`).join("\n")}`).join("\n\n");
}
function typed(value, rule) {
	const one = (item) => rule?.kind.startsWith("integer") && /^\d+$/.test(item) ? Number(item) : item;
	if (rule?.kind === "flag") return value === "true" ? true : value === "false" ? false : value;
	return rule?.kind.endsWith("s") ? value.split(",").map((item) => one(item.trim())) : one(value);
}
function asYamlFields({ notes, pr, fields = {} }, { rules }) {
	const nested = (path, value, level) => {
		const [key = "", ...rest] = path;
		return { [key]: rest.length > 0 ? nested(rest, value, level[key]?.fields ?? {}) : typed(value, level[key]) };
	};
	const extra = (isOfFile) => Object.entries(fields).filter(([key]) => Object.hasOwn(rules["file-fields"], key) === isOfFile).map(([key, value]) => nested(key.split("."), value, isOfFile ? rules["file-fields"] : rules.fields));
	const entries = notes.map(({ text, type, scope, issues }) => {
		const meant = {
			text,
			type,
			scope,
			issues,
			pr
		};
		const known = Object.entries(rules.fields).flatMap(([key, { means = "" }]) => isGiven(meant[means]) ? [[key, meant[means]]] : []);
		return extra(false).reduce(overlay, Object.fromEntries(known));
	});
	const listKey = rules["entries-key"];
	return (0, import_dist.stringify)(listKey ? extra(true).reduce(overlay, { [listKey]: entries }) : entries.find(isMapping), YAML_STYLE);
}
function asYamlSections({ notes }, { rules }) {
	const sections = [...groupBy(notes, ({ type }) => type)].map(([type, same]) => [type, type === rules["summary-key"] ? same[0]?.text : same.map(({ text }) => text)]);
	return (0, import_dist.stringify)(Object.fromEntries(sections), YAML_STYLE);
}
const WRITERS = {
	"front-matter": withFrontMatter,
	"prefixed-lines": asPrefixedLines,
	"yaml-fields": asYamlFields,
	"yaml-sections": asYamlSections,
	"file-name": ({ notes }) => `${notes.map(({ text }) => text.trim()).join("\n\n")}\n`
};
function renderFragment(fragment, setting) {
	return WRITERS[setting.rules.syntax](fragment, setting);
}
function extensionOf({ extensions, syntax, markup }) {
	return extensions[0] ?? (syntax.startsWith("yaml") ? ".yaml" : markup === "rst" ? ".rst" : ".md");
}
// packages/render/src/note/source-edits.ts
function descendants(node) {
	return "children" in node ? node.children.flatMap((child) => [child, ...descendants(child)]) : [];
}
function applyEdits(source, edits) {
	let [result, cursor] = ["", 0];
	for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
		if (start < cursor) continue;
		result += source.slice(cursor, start) + text;
		cursor = end;
	}
	return result + source.slice(cursor);
}
// packages/render/src/note/blocks.ts
const TABBED_OPENING = /^(?:[ \t>]|[-+*](?=[ \t])|\d{1,9}[.)](?=[ \t]))*\t/gm;
const WEAK_OPENING = /^(?:\d{1,9}(?<!^1)(?=[.)](?:\s|$))|1(?=[.)] *(?:\n|$))|(?=[-+*] *(?:\n|$)|-[- ]*(?:\n|$)))/;
function withoutOpeningTabs(source, tree) {
	const fenced = tree.children.filter((node) => node.type === "code" && /[`~]/.test(source.charAt(spanOf(node).start)));
	return source.replace(TABBED_OPENING, (opening, offset) => {
		if (fenced.map(spanOf).some(({ start, end }) => start < offset && offset < end) && !/^[ \t]*(?:```|~~~)/.test(source.slice(offset))) return opening;
		return opening.split("	").reduce((line, part) => line + " ".repeat(4 - line.length % 4) + part);
	});
}
function withoutDefinitions(source, tree) {
	const nodes = descendants(tree);
	const definitions = nodes.filter((node) => node.type === "definition");
	return applyEdits(source, nodes.flatMap((node) => {
		if (node.type === "definition") return [{
			...spanOf(node),
			text: ""
		}];
		if (node.type !== "linkReference" && node.type !== "imageReference") return [];
		const url = definitions.find(({ identifier }) => identifier === node.identifier)?.url ?? "";
		const { start, end } = spanOf(node);
		const labelEnd = node.referenceType === "shortcut" ? end : source.lastIndexOf("[", end - 1);
		return [{
			start: Math.max(start, labelEnd),
			end,
			text: `(${asDestination(url)})`
		}];
	})).trim();
}
function portableBlocks(written) {
	let source = written.replace(WEAK_OPENING, "$&\\");
	for (let round = 0; round < 4; round++) {
		const tree = markdownInlines(source);
		if (!tree) return null;
		const spaced = source.includes("	") ? withoutOpeningTabs(source, tree) : source;
		const next = spaced === source && source.includes("]:") ? withoutDefinitions(source, tree) : spaced;
		if (next === source) return {
			source,
			tree
		};
		source = next.replace(WEAK_OPENING, "$&\\");
	}
	return null;
}
// node_modules/.pnpm/html-tag-names@2.1.0/node_modules/html-tag-names/index.js
const htmlTagNames = [
	"a",
	"abbr",
	"acronym",
	"address",
	"applet",
	"area",
	"article",
	"aside",
	"audio",
	"b",
	"base",
	"basefont",
	"bdi",
	"bdo",
	"bgsound",
	"big",
	"blink",
	"blockquote",
	"body",
	"br",
	"button",
	"canvas",
	"caption",
	"center",
	"cite",
	"code",
	"col",
	"colgroup",
	"command",
	"content",
	"data",
	"datalist",
	"dd",
	"del",
	"details",
	"dfn",
	"dialog",
	"dir",
	"div",
	"dl",
	"dt",
	"element",
	"em",
	"embed",
	"fieldset",
	"figcaption",
	"figure",
	"font",
	"footer",
	"form",
	"frame",
	"frameset",
	"h1",
	"h2",
	"h3",
	"h4",
	"h5",
	"h6",
	"head",
	"header",
	"hgroup",
	"hr",
	"html",
	"i",
	"iframe",
	"image",
	"img",
	"input",
	"ins",
	"isindex",
	"kbd",
	"keygen",
	"label",
	"legend",
	"li",
	"link",
	"listing",
	"main",
	"map",
	"mark",
	"marquee",
	"math",
	"menu",
	"menuitem",
	"meta",
	"meter",
	"multicol",
	"nav",
	"nextid",
	"nobr",
	"noembed",
	"noframes",
	"noscript",
	"object",
	"ol",
	"optgroup",
	"option",
	"output",
	"p",
	"param",
	"picture",
	"plaintext",
	"pre",
	"progress",
	"q",
	"rb",
	"rbc",
	"rp",
	"rt",
	"rtc",
	"ruby",
	"s",
	"samp",
	"script",
	"search",
	"section",
	"select",
	"shadow",
	"slot",
	"small",
	"source",
	"spacer",
	"span",
	"strike",
	"strong",
	"style",
	"sub",
	"summary",
	"sup",
	"svg",
	"table",
	"tbody",
	"td",
	"template",
	"textarea",
	"tfoot",
	"th",
	"thead",
	"time",
	"title",
	"tr",
	"track",
	"tt",
	"u",
	"ul",
	"var",
	"video",
	"wbr",
	"xmp"
];
// packages/render/src/note/tags.ts
const PAIRED = /^<(\/?)(b|i|em|strong|code|kbd|sub|sup|ins|del)>$/i;
const STANDALONE = /^<(?:br ?\/?|img(?: +(?:src|alt|title|width|height)="[^"<>`@\n]*")+ *\/?)>$/i;
const TAG_OR_ESCAPE = /\\.|<(?:[^<>\n]{0,2000}>)?/gs;
function escapeStrayTags(pieces, unknown) {
	const tags = pieces.flatMap((piece) => [...piece.matchAll(TAG_OR_ESCAPE)]);
	const isHarmless = ({ 0: tag, index, input }) => unknown === "keep" && /^<[\w-]+>$/.test(tag) && !htmlTagNames.includes(tag.slice(1, -1).toLowerCase()) && /[^\s>]/.test(input.slice(input.lastIndexOf("\n", index) + 1, index));
	const kept = new Set();
	const open = [];
	for (const [index, found] of tags.entries()) {
		const [tag] = found;
		const [, closing, name] = PAIRED.exec(tag.toLowerCase()) ?? [];
		if (tag.startsWith("\\") && tag !== "\\<" || STANDALONE.test(tag) || isHarmless(found)) kept.add(index);
		else if (name && !closing) open.push({
			name,
			index
		});
		else if (name && open.at(-1)?.name === name) kept.add(index).add(open.pop()?.index ?? index);
	}
	let index = 0;
	return pieces.map((piece) => piece.replace(TAG_OR_ESCAPE, (tag) => kept.has(index++) ? tag : tag.replace(/^\\?</, "&lt;")));
}
// packages/render/src/note/prose.ts
const LINE_BREAK = /(?<![ \t])[ \t]*\n[ \t>]*/g;
const UNFINISHED = /\\.|`|\[(?=\^)|(?<=\]):/gs;
const LONE_TAG = {
	row: /^<[^<>\n]*>[ \t]*(?:\n|$)/,
	paragraph: /^<[^<>\n]*>[^\S\n]*\n[ \t]*[^ \t\n]/
};
function editInside(source, node) {
	const { start, end } = spanOf(node);
	if (/^<[?!]/.test(source.slice(start, start + 2))) return [{
		start,
		end,
		text: codeSpan(source.slice(start, end).replaceAll("`", ""))
	}];
	const from = node.type === "link" && node.children[0] ? spanOf(node.children.at(-1)).end : start;
	const line = source.slice(from, end).replace(LINE_BREAK, " ");
	const labelEnd = node.type === "image" ? line.lastIndexOf("](") : 0;
	return [{
		start: from,
		end,
		text: line.slice(0, labelEnd).replaceAll("<", "&lt;") + line.slice(labelEnd)
	}];
}
function proseEdits(source, block, surface, rules) {
	const nodes = descendants(block);
	const links = nodes.filter((node) => node.type === "link");
	const linked = new Set(links.flatMap(descendants));
	const autolinks = new Set(links.flatMap((node) => source[spanOf(node).start] === "<" ? node.children : []));
	const texts = nodes.filter((node) => node.type === "text" && !autolinks.has(node));
	const escaped = escapeStrayTags(texts.map((node) => source.slice(spanOf(node).start, spanOf(node).end)), rules["unknown-tags"]);
	const ofTexts = texts.map((node, index) => {
		const { start, end } = spanOf(node);
		const piece = escaped[index] ?? "";
		const treated = treatReferences((rules["line-breaks"] === "keep" ? piece : piece.replace(LINE_BREAK, " ")).replace(UNFINISHED, (found) => found.length === 1 ? `\\${found}` : found), surface, !linked.has(node));
		const text = end < spanOf(block).end && /[`[!<]/.test(source.charAt(end)) ? separateFromAddress(treated) : treated;
		return {
			start,
			end,
			text: start === spanOf(block).start && LONE_TAG[block.type === "tableCell" ? "row" : "paragraph"].test(source.slice(start)) ? text.replace(/^<[^<>]*>/, "$&<!---->") : text
		};
	});
	const whole = nodes.filter(({ type }) => type === "inlineCode" || type === "image" || type === "link");
	return [...ofTexts, ...whole.flatMap((node) => editInside(source, node))];
}
// packages/render/src/note/index.ts
const PLAIN_WORDS = /^\p{L}[^\n<>@#&[\]\\`]*$/u;
const WORDS_AND_CODE = /^(?=\p{L}|`)(?!.*(?::\/\/|www\.))(?:[^\n<>@#&[\]\\`]|`[^\n`]+`(?!`))+$/iu;
function safeNote({ text, format }, surface, rules) {
	if (format === "text") return {
		lead: escapeText(text, surface),
		rest: ""
	};
	const plain = withoutControls(format === "rst" && surface.target !== "rst" ? fromRst(text) : text).trim();
	if (PLAIN_WORDS.test(plain)) return {
		lead: plain,
		rest: ""
	};
	if (surface.target === "rst") {
		const [lead = "", ...rest] = (format === "rst" ? asRst(withoutFileDirectives(plain)) : withoutDirectives(plain)).split(/(?=\n\n)/);
		return {
			lead: rules["line-breaks"] === "keep" ? lead : lead.replace(/\s*\n\s*/g, " "),
			rest: rest.join("")
		};
	}
	if (plain.length < 1e3 && WORDS_AND_CODE.test(plain)) return {
		lead: plain,
		rest: ""
	};
	const portable = portableBlocks(plain);
	if (!portable) return {
		lead: escapeText(plain, surface),
		rest: ""
	};
	const { source, tree } = portable;
	const edits = descendants(tree).flatMap((node) => [
		"paragraph",
		"heading",
		"tableCell"
	].includes(node.type) ? proseEdits(source, node, surface, rules) : []);
	const first = tree.children[0];
	const leadEnd = first?.type === "paragraph" ? spanOf(first).end : 0;
	const lead = applyEdits(source.slice(0, leadEnd), edits.filter((edit) => edit.end <= leadEnd));
	const rest = applyEdits(source, edits).slice(lead.length);
	return {
		lead: lead.trimEnd(),
		rest: lead === "" && rest !== "" ? `\n${rest}` : rest
	};
}
function silenced(markdown) {
	const tree = markdownInlines(markdown);
	const spans = tree ? descendants(tree).filter(({ type }) => type === "text").map(spanOf) : [{
		start: 0,
		end: markdown.length
	}];
	const silence = (text) => treatReferences(text, {
		target: "github",
		repositoryUrl: null
	});
	return applyEdits(markdown, spans.map((span) => ({
		...span,
		text: silence(markdown.slice(span.start, span.end))
	})));
}
function asPassage({ lead, rest }) {
	const text = (lead + rest).trimStart().replace(/^(?=<!-- release-notes:)/gm, " ");
	const last = /```|~~~/.test(rest) ? markdownInlines(text)?.children.at(-1) : void 0;
	const [opening, ...later] = last?.type === "code" ? text.slice(spanOf(last).start).split("\n") : [];
	const fence = /^(?:`{3,}|~{3,})/.exec(opening ?? "")?.[0];
	if (!fence) return text;
	return new RegExp(`^ {0,3}${fence}+[ \\t]*$`).test(later.at(-1) ?? "") ? text : `${text}\n${fence}`;
}
// node_modules/.pnpm/mustache@4.2.0/node_modules/mustache/mustache.mjs
var objectToString = Object.prototype.toString;
var isArray = Array.isArray || function isArrayPolyfill(object) {
	return objectToString.call(object) === "[object Array]";
};
function isFunction(object) {
	return typeof object === "function";
}
function typeStr(obj) {
	return isArray(obj) ? "array" : typeof obj;
}
function escapeRegExp(string) {
	return string.replace(/[\-\[\]{}()*+?.,\\\^$|#\s]/g, "\\$&");
}
function hasProperty(obj, propName) {
	return obj != null && typeof obj === "object" && propName in obj;
}
function primitiveHasOwnProperty(primitive, propName) {
	return primitive != null && typeof primitive !== "object" && primitive.hasOwnProperty && primitive.hasOwnProperty(propName);
}
var regExpTest = RegExp.prototype.test;
function testRegExp(re, string) {
	return regExpTest.call(re, string);
}
var nonSpaceRe = /\S/;
function isWhitespace(string) {
	return !testRegExp(nonSpaceRe, string);
}
var entityMap = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;",
	"\"": "&quot;",
	"'": "&#39;",
	"/": "&#x2F;",
	"`": "&#x60;",
	"=": "&#x3D;"
};
function escapeHtml(string) {
	return String(string).replace(/[&<>"'`=\/]/g, function fromEntityMap(s) {
		return entityMap[s];
	});
}
var whiteRe = /\s*/;
var spaceRe = /\s+/;
var equalsRe = /\s*=/;
var curlyRe = /\s*\}/;
var tagRe = /#|\^|\/|>|\{|&|=|!/;
function parseTemplate(template, tags) {
	if (!template) return [];
	var lineHasNonSpace = false;
	var sections = [];
	var tokens = [];
	var spaces = [];
	var hasTag = false;
	var nonSpace = false;
	var indentation = "";
	var tagIndex = 0;
	function stripSpace() {
		if (hasTag && !nonSpace) while (spaces.length) delete tokens[spaces.pop()];
		else spaces = [];
		hasTag = false;
		nonSpace = false;
	}
	var openingTagRe, closingTagRe, closingCurlyRe;
	function compileTags(tagsToCompile) {
		if (typeof tagsToCompile === "string") tagsToCompile = tagsToCompile.split(spaceRe, 2);
		if (!isArray(tagsToCompile) || tagsToCompile.length !== 2) throw new Error("Invalid tags: " + tagsToCompile);
		openingTagRe = new RegExp(escapeRegExp(tagsToCompile[0]) + "\\s*");
		closingTagRe = new RegExp("\\s*" + escapeRegExp(tagsToCompile[1]));
		closingCurlyRe = new RegExp("\\s*" + escapeRegExp("}" + tagsToCompile[1]));
	}
	compileTags(tags || mustache.tags);
	var scanner = new Scanner$1(template);
	var start, type, value, chr, token, openSection;
	while (!scanner.eos()) {
		start = scanner.pos;
		value = scanner.scanUntil(openingTagRe);
		if (value) for (var i = 0, valueLength = value.length; i < valueLength; ++i) {
			chr = value.charAt(i);
			if (isWhitespace(chr)) {
				spaces.push(tokens.length);
				indentation += chr;
			} else {
				nonSpace = true;
				lineHasNonSpace = true;
				indentation += " ";
			}
			tokens.push([
				"text",
				chr,
				start,
				start + 1
			]);
			start += 1;
			if (chr === "\n") {
				stripSpace();
				indentation = "";
				tagIndex = 0;
				lineHasNonSpace = false;
			}
		}
		if (!scanner.scan(openingTagRe)) break;
		hasTag = true;
		type = scanner.scan(tagRe) || "name";
		scanner.scan(whiteRe);
		if (type === "=") {
			value = scanner.scanUntil(equalsRe);
			scanner.scan(equalsRe);
			scanner.scanUntil(closingTagRe);
		} else if (type === "{") {
			value = scanner.scanUntil(closingCurlyRe);
			scanner.scan(curlyRe);
			scanner.scanUntil(closingTagRe);
			type = "&";
		} else value = scanner.scanUntil(closingTagRe);
		if (!scanner.scan(closingTagRe)) throw new Error("Unclosed tag at " + scanner.pos);
		if (type == ">") token = [
			type,
			value,
			start,
			scanner.pos,
			indentation,
			tagIndex,
			lineHasNonSpace
		];
		else token = [
			type,
			value,
			start,
			scanner.pos
		];
		tagIndex++;
		tokens.push(token);
		if (type === "#" || type === "^") sections.push(token);
		else if (type === "/") {
			openSection = sections.pop();
			if (!openSection) throw new Error("Unopened section \"" + value + "\" at " + start);
			if (openSection[1] !== value) throw new Error("Unclosed section \"" + openSection[1] + "\" at " + start);
		} else if (type === "name" || type === "{" || type === "&") nonSpace = true;
		else if (type === "=") compileTags(value);
	}
	stripSpace();
	openSection = sections.pop();
	if (openSection) throw new Error("Unclosed section \"" + openSection[1] + "\" at " + scanner.pos);
	return nestTokens(squashTokens(tokens));
}
function squashTokens(tokens) {
	var squashedTokens = [];
	var token, lastToken;
	for (var i = 0, numTokens = tokens.length; i < numTokens; ++i) {
		token = tokens[i];
		if (token) {
			if (token[0] === "text" && lastToken && lastToken[0] === "text") {
				lastToken[1] += token[1];
				lastToken[3] = token[3];
			} else {
				squashedTokens.push(token);
				lastToken = token;
			}
		}
	}
	return squashedTokens;
}
function nestTokens(tokens) {
	var nestedTokens = [];
	var collector = nestedTokens;
	var sections = [];
	var token, section;
	for (var i = 0, numTokens = tokens.length; i < numTokens; ++i) {
		token = tokens[i];
		switch (token[0]) {
			case "#":
			case "^":
				collector.push(token);
				sections.push(token);
				collector = token[4] = [];
				break;
			case "/":
				section = sections.pop();
				section[5] = token[2];
				collector = sections.length > 0 ? sections[sections.length - 1][4] : nestedTokens;
				break;
			default: collector.push(token);
		}
	}
	return nestedTokens;
}
function Scanner$1(string) {
	this.string = string;
	this.tail = string;
	this.pos = 0;
}
Scanner$1.prototype.eos = function eos() {
	return this.tail === "";
};
Scanner$1.prototype.scan = function scan(re) {
	var match = this.tail.match(re);
	if (!match || match.index !== 0) return "";
	var string = match[0];
	this.tail = this.tail.substring(string.length);
	this.pos += string.length;
	return string;
};
Scanner$1.prototype.scanUntil = function scanUntil(re) {
	var index = this.tail.search(re), match;
	switch (index) {
		case -1:
			match = this.tail;
			this.tail = "";
			break;
		case 0:
			match = "";
			break;
		default:
			match = this.tail.substring(0, index);
			this.tail = this.tail.substring(index);
	}
	this.pos += match.length;
	return match;
};
function Context(view, parentContext) {
	this.view = view;
	this.cache = { ".": this.view };
	this.parent = parentContext;
}
Context.prototype.push = function push(view) {
	return new Context(view, this);
};
Context.prototype.lookup = function lookup(name) {
	var cache = this.cache;
	var value;
	if (cache.hasOwnProperty(name)) value = cache[name];
	else {
		var context = this, intermediateValue, names, index, lookupHit = false;
		while (context) {
			if (name.indexOf(".") > 0) {
				intermediateValue = context.view;
				names = name.split(".");
				index = 0;
				while (intermediateValue != null && index < names.length) {
					if (index === names.length - 1) lookupHit = hasProperty(intermediateValue, names[index]) || primitiveHasOwnProperty(intermediateValue, names[index]);
					intermediateValue = intermediateValue[names[index++]];
				}
			} else {
				intermediateValue = context.view[name];
				lookupHit = hasProperty(context.view, name);
			}
			if (lookupHit) {
				value = intermediateValue;
				break;
			}
			context = context.parent;
		}
		cache[name] = value;
	}
	if (isFunction(value)) value = value.call(this.view);
	return value;
};
function Writer$1() {
	this.templateCache = {
		_cache: {},
		set: function set(key, value) {
			this._cache[key] = value;
		},
		get: function get(key) {
			return this._cache[key];
		},
		clear: function clear() {
			this._cache = {};
		}
	};
}
Writer$1.prototype.clearCache = function clearCache() {
	if (typeof this.templateCache !== "undefined") this.templateCache.clear();
};
Writer$1.prototype.parse = function parse(template, tags) {
	var cache = this.templateCache;
	var cacheKey = template + ":" + (tags || mustache.tags).join(":");
	var isCacheEnabled = typeof cache !== "undefined";
	var tokens = isCacheEnabled ? cache.get(cacheKey) : void 0;
	if (tokens == void 0) {
		tokens = parseTemplate(template, tags);
		isCacheEnabled && cache.set(cacheKey, tokens);
	}
	return tokens;
};
Writer$1.prototype.render = function render(template, view, partials, config) {
	var tags = this.getConfigTags(config);
	var tokens = this.parse(template, tags);
	var context = view instanceof Context ? view : new Context(view, void 0);
	return this.renderTokens(tokens, context, partials, template, config);
};
Writer$1.prototype.renderTokens = function renderTokens(tokens, context, partials, originalTemplate, config) {
	var buffer = "";
	var token, symbol, value;
	for (var i = 0, numTokens = tokens.length; i < numTokens; ++i) {
		value = void 0;
		token = tokens[i];
		symbol = token[0];
		if (symbol === "#") value = this.renderSection(token, context, partials, originalTemplate, config);
		else if (symbol === "^") value = this.renderInverted(token, context, partials, originalTemplate, config);
		else if (symbol === ">") value = this.renderPartial(token, context, partials, config);
		else if (symbol === "&") value = this.unescapedValue(token, context);
		else if (symbol === "name") value = this.escapedValue(token, context, config);
		else if (symbol === "text") value = this.rawValue(token);
		if (value !== void 0) buffer += value;
	}
	return buffer;
};
Writer$1.prototype.renderSection = function renderSection(token, context, partials, originalTemplate, config) {
	var self = this;
	var buffer = "";
	var value = context.lookup(token[1]);
	function subRender(template) {
		return self.render(template, context, partials, config);
	}
	if (!value) return;
	if (isArray(value)) for (var j = 0, valueLength = value.length; j < valueLength; ++j) buffer += this.renderTokens(token[4], context.push(value[j]), partials, originalTemplate, config);
	else if (typeof value === "object" || typeof value === "string" || typeof value === "number") buffer += this.renderTokens(token[4], context.push(value), partials, originalTemplate, config);
	else if (isFunction(value)) {
		if (typeof originalTemplate !== "string") throw new Error("Cannot use higher-order sections without the original template");
		value = value.call(context.view, originalTemplate.slice(token[3], token[5]), subRender);
		if (value != null) buffer += value;
	} else buffer += this.renderTokens(token[4], context, partials, originalTemplate, config);
	return buffer;
};
Writer$1.prototype.renderInverted = function renderInverted(token, context, partials, originalTemplate, config) {
	var value = context.lookup(token[1]);
	if (!value || isArray(value) && value.length === 0) return this.renderTokens(token[4], context, partials, originalTemplate, config);
};
Writer$1.prototype.indentPartial = function indentPartial(partial, indentation, lineHasNonSpace) {
	var filteredIndentation = indentation.replace(/[^ \t]/g, "");
	var partialByNl = partial.split("\n");
	for (var i = 0; i < partialByNl.length; i++) if (partialByNl[i].length && (i > 0 || !lineHasNonSpace)) partialByNl[i] = filteredIndentation + partialByNl[i];
	return partialByNl.join("\n");
};
Writer$1.prototype.renderPartial = function renderPartial(token, context, partials, config) {
	if (!partials) return;
	var tags = this.getConfigTags(config);
	var value = isFunction(partials) ? partials(token[1]) : partials[token[1]];
	if (value != null) {
		var lineHasNonSpace = token[6];
		var tagIndex = token[5];
		var indentation = token[4];
		var indentedValue = value;
		if (tagIndex == 0 && indentation) indentedValue = this.indentPartial(value, indentation, lineHasNonSpace);
		var tokens = this.parse(indentedValue, tags);
		return this.renderTokens(tokens, context, partials, indentedValue, config);
	}
};
Writer$1.prototype.unescapedValue = function unescapedValue(token, context) {
	var value = context.lookup(token[1]);
	if (value != null) return value;
};
Writer$1.prototype.escapedValue = function escapedValue(token, context, config) {
	var escape = this.getConfigEscape(config) || mustache.escape;
	var value = context.lookup(token[1]);
	if (value != null) return typeof value === "number" && escape === mustache.escape ? String(value) : escape(value);
};
Writer$1.prototype.rawValue = function rawValue(token) {
	return token[1];
};
Writer$1.prototype.getConfigTags = function getConfigTags(config) {
	if (isArray(config)) return config;
	else if (config && typeof config === "object") return config.tags;
	else return;
};
Writer$1.prototype.getConfigEscape = function getConfigEscape(config) {
	if (config && typeof config === "object" && !isArray(config)) return config.escape;
	else return;
};
var mustache = {
	name: "mustache.js",
	version: "4.2.0",
	tags: ["{{", "}}"],
	clearCache: void 0,
	escape: void 0,
	parse: void 0,
	render: void 0,
	Scanner: void 0,
	Context: void 0,
	Writer: void 0,
	set templateCache(cache) {
		defaultWriter.templateCache = cache;
	},
	get templateCache() {
		return defaultWriter.templateCache;
	}
};
var defaultWriter = new Writer$1();
mustache.clearCache = function clearCache() {
	return defaultWriter.clearCache();
};
mustache.parse = function parse(template, tags) {
	return defaultWriter.parse(template, tags);
};
mustache.render = function render(template, view, partials, config) {
	if (typeof template !== "string") throw new TypeError("Invalid template! Template should be a \"string\" but \"" + typeStr(template) + "\" was given as the first argument for mustache#render(template, view, partials)");
	return defaultWriter.render(template, view, partials, config);
};
mustache.escape = escapeHtml;
mustache.Scanner = Scanner$1;
mustache.Context = Context;
mustache.Writer = Writer$1;
// packages/render/src/template.ts
const words = (list) => list.trim().split(/\s+/);
const OF_RELEASE = words(`version tag previousTag date year month patch component repository repositoryName repositoryUrl
  compareUrl rst vars`);
const OF_LISTS = words("first last beforeLast length name login url profile outsider number sha short");
const OF_ENTRY = words(`text note links prs commits issues reference authors assignees developers labels lists type scope
  section breaking repeated progress stillOpen endsChange linksIssue scopeAsCode tickets fields filed changelogUrl author`);
const OF_NOTES = words("sections title group empty entries entry contributors reviewers newContributors person link before after final");
const ENTRY = {
	known: [
		...OF_ENTRY,
		...OF_LISTS,
		...OF_RELEASE
	],
	needed: [
		"text",
		"note",
		"fields"
	]
};
const TITLE = {
	known: OF_RELEASE,
	needed: []
};
const TEMPLATES = {
	entry: ENTRY,
	commit: ENTRY,
	issue: ENTRY,
	parent: ENTRY,
	notes: {
		known: [
			...OF_NOTES,
			...OF_LISTS,
			...OF_RELEASE
		],
		needed: ["entry"]
	},
	"changelog-heading": TITLE,
	"release-name": TITLE,
	ticket: {
		known: ["name", "numeric"],
		needed: ["name"]
	},
	"fragment-commit": {
		known: ["number", "deleted"],
		needed: []
	}
};
function fill(template, view, { partials }) {
	return mustache.render(template, view, partials, { escape: String });
}
var ListView = class extends Array {
	toString() {
		return this.join(", ");
	}
};
function listOf(items, print = String) {
	const views = new ListView();
	for (const [index, item] of items.entries()) {
		const after = items.length - 1 - index;
		const view = {
			first: index === 0,
			beforeLast: after === 1,
			last: after === 0,
			toString: () => print(item)
		};
		views.push(Object.assign(view, item));
	}
	return views;
}
function namesIn$1(spans, partials, open = []) {
	return spans.flatMap(([kind, name, , , inner]) => {
		if (kind === ">") {
			if (!Object.hasOwn(partials, name)) throw new Error(`there is no partial "${name}"; ${suggest(name, Object.keys(partials))}`);
			if (open.includes(name)) throw new Error(`the partial "${name}" includes itself`);
			return namesIn$1(mustache.parse(partials[name] ?? ""), partials, [...open, name]);
		}
		if (![
			"name",
			"&",
			"#",
			"^"
		].includes(kind)) return [];
		return [...name === "." ? [] : name.split("."), ...Array.isArray(inner) ? namesIn$1(inner, partials, open) : []];
	});
}
const variablesIn = memoised((_templates) => new Map());
function variablesOf(template, templates) {
	const known = variablesIn(templates);
	const names = known.get(template) ?? new Set(namesIn$1(mustache.parse(template), templates.partials));
	known.set(template, names);
	return names;
}
function faultsIn(template, known, needed, partials) {
	let names;
	try {
		names = namesIn$1(mustache.parse(template), partials);
	} catch (cause) {
		return [`is not a valid template: ${cause instanceof Error ? cause.message : cause}`];
	}
	const unknown = [...new Set(names)].filter((name) => !known.includes(name));
	if (unknown.length > 0) return unknown.map((name) => `uses the unknown variable "${name}"; ${suggest(name, known)}`);
	return needed.length > 0 && !needed.some((name) => names.includes(name)) ? [`never prints {{${needed[0]}}}, so the notes would be lost`] : [];
}
function templateFaults(config) {
	const { templates, changelog, fragments } = config;
	const keysOf = (rules) => Object.entries(rules).flatMap(([key, rule]) => [key, ...keysOf(rule.fields)]);
	const rules = everyRule(config);
	const own = [...[
		templates.vars,
		templates["label-lists"],
		...rules.map(({ vars }) => vars)
	].flatMap(Object.keys), ...keysOf(fragments.fields)];
	const checked = [
		...Object.entries(TEMPLATES).map(([key, kind]) => [
			["templates", key],
			templates[key],
			kind
		]),
		...Object.entries(changelog.pages).map(([name, page]) => [
			[
				"changelog",
				"pages",
				name,
				"template"
			],
			page.template,
			TEMPLATES.notes
		]),
		...rules.map(({ entry }) => [
			["sections"],
			entry && `{{>${entry}}}`,
			ENTRY
		]),
		[
			["changelog", "template"],
			changelog.template,
			TEMPLATES.notes
		]
	];
	const pages = Object.keys(changelog.pages);
	const strayPages = rules.flatMap(({ page }) => page && !pages.includes(page) ? [{
		path: ["sections"],
		message: `there is no page "${page}"; ${suggest(page, pages)}`
	}] : []);
	return [...checked.flatMap(([path, template, { known, needed }]) => (template === void 0 ? [] : faultsIn(template, [...known, ...own], needed, templates.partials)).map((fault) => ({
		path,
		message: `"${path.join(".")}" ${fault}`
	}))), ...strayPages];
}
// packages/render/src/views.ts
const MONTHS$1 = "January February March April May June July August September October November December".split(" ");
function surfaceOf({ repository }, target) {
	return {
		target,
		repositoryUrl: repository?.url ?? null
	};
}
function link(label, url) {
	return url ? `[${label}](${url})` : label;
}
function pullRequestLink(number, { repositoryUrl }) {
	return link(`#${number}`, repositoryUrl && `${repositoryUrl}/pull/${number}`);
}
function commitLink(sha, { repositoryUrl }) {
	return link(sha.slice(0, 7), repositoryUrl && `${repositoryUrl}/commit/${sha}`);
}
const printed = (item) => item.printed;
function viewOfPerson(handle, { people, surface }) {
	const person = Object.hasOwn(people, handle) ? people[handle] : void 0;
	const login = person?.login ?? "";
	const name = escapeText(login ? person?.name ?? "" : handle, surface);
	const server = surface.repositoryUrl?.replace(/\/[^/]+\/[^/]+$/, "");
	const url = login && server ? `${server}/${person?.bot ? "apps/" : ""}${login}` : "";
	const mention = person?.bot ? link(login, url) : surface.target === "github" ? `@${login}` : link(`@${login}`, url);
	return {
		name,
		login,
		url,
		outsider: person?.outsider ?? false,
		profile: login ? link(`@${login}`, url) : name,
		printed: login ? mention : name
	};
}
const peopleOn = memoised((_page) => new Map());
function personView(handle, page) {
	const view = peopleOn(page).get(handle) ?? viewOfPerson(handle, page);
	peopleOn(page).set(handle, view);
	return view;
}
function peopleView(handles, page) {
	return listOf(handles.map((handle) => personView(handle, page)), printed);
}
function refInUrl(ref) {
	return encodeURIComponent(ref).replaceAll("%2F", "/").replace(/[()]/g, (bracket) => bracket === "(" ? "%28" : "%29");
}
function pageOf$1(release, config, { target, compareTo = release.tag }) {
	const { version, tag, date, from, repository } = release;
	const range = from ? `compare/${refInUrl(from)}...${refInUrl(compareTo)}` : `commits/${refInUrl(compareTo)}`;
	const view = {
		version,
		tag,
		date,
		year: date.slice(0, 4),
		month: MONTHS$1[Number(date.slice(5, 7)) - 1],
		patch: isPatchRelease(version),
		previousTag: release.previousTag ?? "",
		component: release.component ?? "",
		repository: repository?.name ?? "",
		repositoryName: repository?.name.replace(/^.*\//, "") ?? "",
		repositoryUrl: repository?.url ?? "",
		compareUrl: repository ? `${repository.url}/${range}` : "",
		rst: target === "rst",
		vars: config.templates.vars
	};
	return {
		config,
		surface: {
			...surfaceOf(release, target),
			unlinked: !config.text["link-references"]
		},
		people: release.people,
		view
	};
}
// packages/render/src/entry-view.ts
function labelLists({ labels }, { config, surface }) {
	const lists = Object.entries(config.templates["label-lists"]).map(([name, { pattern, words }]) => {
		const spell = (word) => Object.hasOwn(words, word) ? words[word] ?? word : capitalise(word);
		return [name, listOf(labels.flatMap((label) => match(pattern, label)?.[1] ?? []).sort(compare$1).map((found) => ({ name: escapeText(found.split("-").map(spell).join(" "), surface) })), (item) => item.name)];
	});
	return Object.fromEntries(lists);
}
function homeOf({ repository }, { surface }) {
	const repositoryUrl = repository && surface.repositoryUrl?.replace(/[^/]+\/[^/]+$/, () => repository);
	return repositoryUrl ? {
		...surface,
		repositoryUrl
	} : surface;
}
function urlOf({ repositoryUrl }, path) {
	return repositoryUrl ? `${repositoryUrl}/${path}` : "";
}
function pullRequestLinks$1({ prs }, home) {
	return prs.map((number) => ({
		number,
		url: urlOf(home, `pull/${number}`),
		printed: pullRequestLink(number, home)
	}));
}
function commitLinks({ commits }, home) {
	return commits.map((sha) => ({
		sha,
		short: sha.slice(0, 7),
		url: urlOf(home, `commit/${sha}`),
		printed: commitLink(sha, home)
	}));
}
function issueLinks({ issues }, home) {
	return issues.map((number) => {
		const url = urlOf(home, `issues/${number}`);
		return {
			number,
			url,
			printed: link(`#${number}`, url)
		};
	});
}
function links(...kinds) {
	return (entry, page) => {
		const items = [];
		for (const kind of kinds) items.push(...kind(entry, homeOf(entry, page)));
		return listOf(items, printed);
	};
}
function ticketsOf({ tickets = [] }, { config, surface }) {
	const { templates, fragments, text } = config;
	return listOf(tickets.map((name) => {
		const written = fill(templates.ticket, {
			name,
			numeric: /^\d+$/.test(name)
		}, templates);
		return {
			name: escapeText(name, surface),
			printed: safeNote({
				text: written,
				format: fragments.markup
			}, surface, text).lead
		};
	}), printed);
}
function endsInBlock(text) {
	return /^[-+*>\d.)\s]*(?:```|~~~|\|)/.test(text.slice(text.lastIndexOf("\n") + 1));
}
function fieldsView(value, page) {
	if (Array.isArray(value)) return listOf(value.map((item) => ({ name: escapeText(String(item), page.surface) })), ({ name }) => name);
	if (typeof value === "object") return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, fieldsView(inner, page)]));
	if (typeof value !== "string") return value;
	return () => {
		const note = safeNote({
			text: value,
			format: "markdown"
		}, page.surface, page.config.text);
		const passage = asPassage(note);
		return `${note.lead === "" && passage ? "" : ""}${passage}${endsInBlock(passage) ? "" : ""}`.replaceAll("\n", "");
	};
}
const VARIABLES$1 = new Map(Object.entries({
	prs: links(pullRequestLinks$1),
	commits: links(commitLinks),
	issues: links(issueLinks),
	links: links(pullRequestLinks$1, commitLinks, issueLinks),
	reference: (entry, page) => {
		const number = entry.issue?.number ?? entry.prs[0];
		return number ? escapeText(`${entry.issue?.repository ?? ""}#${number}`, homeOf(entry, page)) : "";
	},
	authors: ({ authors }, page) => peopleView(authors, page),
	assignees: ({ assignees = [] }, page) => peopleView(assignees, page),
	developers: ({ developers = [] }, page) => peopleView(developers, page),
	labels: ({ labels }, { surface }) => listOf(labels.map((label) => ({ name: escapeText(label, surface) })), (label) => label.name),
	lists: labelLists,
	type: ({ type }, { surface }) => escapeText(type ?? "", surface),
	scope: ({ scope }, { surface }) => escapeText(scope ?? "", surface),
	scopeAsCode: ({ scope }) => codeSpan(scope ?? ""),
	tickets: ticketsOf,
	fields: ({ fields = {} }, page) => fieldsView(fields, page),
	changelogUrl: ({ dependency }) => asDestination(dependency?.url ?? ""),
	filed: ({ origin }) => origin === "fragment",
	section: (_entry, _page, { section }) => section,
	breaking: ({ breaking }) => breaking,
	repeated: ({ repeated = false }) => repeated,
	progress: ({ issue }) => issue?.progress ? `${issue.progress.join("/")} done` : "",
	stillOpen: ({ issue }, _page, { parent }) => issue?.state === "open" && parent?.issue?.state === "closed",
	endsChange: (entry, _page, { siblings }) => siblings.at(-1) === entry,
	linksIssue: (_entry, { surface }, { siblings }) => siblings.some(({ text }) => text.includes(`${surface.repositoryUrl}/issues/`))
}));
function entryView(names, entry, page, position) {
	const view = Object.create(page.view);
	for (const name of names) {
		const variable = VARIABLES$1.get(name);
		if (variable) view[name] = variable(entry, page, position);
	}
	return view;
}
// packages/render/src/entry.ts
function indentLater(text, width, { "indent-blank-lines": always }) {
	return text.replace(always ? /\n/g : /\n(?=[^\n])/g, `\n${" ".repeat(width)}`);
}
function templateFor({ issue, prs, commits }, templates) {
	if (issue) return (issue.progress && templates.parent) ?? templates.issue ?? templates.entry;
	return prs.length === 0 && commits.length > 0 ? templates.commit ?? templates.entry : templates.entry;
}
function renderBelow(entry, position, page) {
	const { config, surface } = page;
	const notes = (entry.notes ?? []).map(({ text, marker = "-" }) => {
		const { lead, rest } = safeNote({
			text,
			format: "markdown"
		}, surface, config.text);
		return indentLater(`${marker} ${lead}${rest}`, 2, config.text);
	});
	const heading = entry.issue?.progress && notes.length > 0 && config.templates["parent-notes"];
	return [...heading ? [indentLater([heading, ...notes].join("\n"), 2, config.text)] : notes, ...(entry.children ?? []).map((child) => renderEntry(child, {
		...position,
		siblings: [child],
		parent: entry
	}, page))];
}
function renderEntry(entry, position, page) {
	const { config, surface } = page;
	const template = config.templates.partials[position.partial ?? ""] ?? templateFor(entry, config.templates);
	const { lead, rest } = safeNote(entry, surface, config.text);
	const whole = rest !== "" && endsInBlock(rest) ? `${lead}${rest}\n` : lead + rest;
	let printsWhole = false;
	const view = entryView(variablesOf(template, config.templates), entry, page, position);
	view.text = lead.replaceAll("\n", "");
	view.note = () => {
		printsWhole = true;
		return whole.replaceAll("\n", "");
	};
	const filled = fill(template, view, config.templates);
	if (lead !== "" && rest === "" && !entry.notes && !entry.children && !/[\uE002\uE003]/.test(filled)) return filled.trimEnd();
	const width = (/^ *(?:[-*+]|\d+[.)])(?= )/.exec(filled)?.[0].length ?? -1) + 1;
	const indented = (text) => indentLater(text, width, config.text);
	const line = filled.replace(/(?<=^|[\n\uE002])\uE003|\uE003(?=$|[\n\uE002])/g, "").replaceAll("", "").replace(/\uE002+/g, (breaks) => indented(`${"\n".repeat(breaks.length)}.`).slice(0, -1)).trimEnd();
	const first = lead === "" ? line.slice(0, width) + line.slice(width).replace(/^ +/, "") : line;
	const below = renderBelow(entry, position, page).map((item) => `\n${item}`);
	const hasFieldBlocks = /[\uE002\uE003]/.test(filled.replaceAll(lead.replaceAll("\n", ""), ""));
	return first + indented((printsWhole || rest === "" ? "" : `${hasFieldBlocks ? "\n\n<!---->" : ""}${rest}`) + below.join(""));
}
// packages/render/src/markdown.ts
function entryRenderer({ title, entries, entryTemplate: partial }, page) {
	const byChange = groupBy(entries, changeOf);
	return (entry) => renderEntry(entry, {
		section: title,
		partial,
		siblings: byChange.get(changeOf(entry)) ?? [entry]
	}, page);
}
function renderEntries(release, sections, config, options) {
	const page = pageOf$1(release, config, options);
	const flatten = (level, above) => level.flatMap((section) => {
		const path = [...above, sectionTitle(section.title, page.surface)];
		return [...section.entries.map(entryRenderer(section, page)).map((markdown) => ({
			section: path.join(" > "),
			markdown
		})), ...flatten(section.sections, path)];
	});
	return flatten(sections, []);
}
function renderCommitMessage(number, deleted, { templates }) {
	return fill(templates["fragment-commit"], {
		number,
		deleted
	}, templates);
}
// packages/render/src/shorten.ts
function cutBetweenEntries(text, bytes, notice) {
	if (Buffer.byteLength(text) <= bytes) return text;
	const room = Buffer.from(text).subarray(0, bytes - Buffer.byteLength(notice) - 3).toString();
	const lastStart = [...room.matchAll(/\n(?=#{1,6} | ?[-*+] |\| )/g)].at(-1)?.index ?? 0;
	return `${room.slice(0, lastStart).trimEnd()}\n\n${notice}\n`.trimStart();
}
// packages/repository/src/encoding.ts
const WINDOWS_1252_HIGH = "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ";
function utf8File(text) {
	return {
		text,
		encoding: "utf-8",
		bom: false
	};
}
function utf16Order(bytes) {
	if (bytes.length < 2 || bytes.length % 2 !== 0) return null;
	if (bytes[0] === 255 && bytes[1] === 254 || bytes[0] !== 0 && bytes[1] === 0) return "utf-16le";
	return bytes[0] === 254 && bytes[1] === 255 || bytes[0] === 0 && bytes[1] !== 0 ? "utf-16be" : null;
}
const NOT_WESTERN = /[\x80-\xff]{4}|[\x81\x83\x8d\x8f\x90\x9d]|[\xa1\xa8][\xa1-\xbf]/;
const UTF_8_CHARACTER = /[\xc2\xc3][\x80-\xbf]|[\xe2\xef][\x80-\xbf]{2}/;
function unreadable(file, found, line = 1) {
	return setupFailure("unsupported-encoding", `${found}; save the file as UTF-8`, {
		file,
		line
	});
}
function fromWindows1252(file, bytes) {
	const text = bytes.toString("latin1");
	if (!bytes.includes(0) && (NOT_WESTERN.test(text) || UTF_8_CHARACTER.test(text))) throw unreadable(file, "this line is not UTF-8, and the file is not UTF-16 or Windows-1252 either", text.split("\n").findIndex((each) => !(0, node_buffer.isUtf8)(Buffer.from(each, "latin1"))) + 1);
	return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_HIGH.charAt(character.charCodeAt(0) - 128));
}
function decodeAs(file, bytes) {
	if (bytes.length >= 4 && [0xfffe0000, 65279].includes(bytes.readUInt32BE())) throw unreadable(file, "this is UTF-32");
	const order = utf16Order(bytes);
	if (order) return {
		text: (order === "utf-16be" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le"),
		encoding: order
	};
	if ((0, node_buffer.isUtf8)(bytes)) return {
		text: bytes.toString("utf8"),
		encoding: "utf-8"
	};
	return {
		text: fromWindows1252(file, bytes),
		encoding: "windows-1252"
	};
}
function requireReadableSize(file, bytes) {
	if (bytes <= LIMITS.fileBytes) return;
	throw setupFailure("file-too-large", `the file has more than ${LIMITS.fileBytes / 1e6} MB, which is the limit; split it, or move it away`, { file });
}
function decode(file, bytes) {
	requireReadableSize(file, bytes.length);
	const { text: whole, encoding } = decodeAs(file, bytes);
	const bom = whole.startsWith("﻿");
	const text = bom ? whole.slice(1) : whole;
	if (text.includes("\n") || !text.includes("\r")) return {
		text,
		encoding,
		bom
	};
	return {
		text: text.replaceAll("\r", "\n"),
		encoding,
		bom,
		returnsOnly: true
	};
}
function encode(path, { text, encoding, bom, returnsOnly }) {
	const whole = (bom ? "﻿" : "") + (returnsOnly ? text.replaceAll("\n", "\r") : text);
	if (encoding === "utf-8") return Buffer.from(whole);
	if (encoding === "utf-16le") return Buffer.from(whole, "utf16le");
	if (encoding === "utf-16be") return Buffer.from(whole, "utf16le").swap16();
	const narrow = whole.replace(/[^\p{ASCII}\xa0-\xff]/gu, (character) => {
		const index = WINDOWS_1252_HIGH.indexOf(character);
		if (index >= 0) return String.fromCharCode(128 + index);
		throw setupFailure("unsupported-encoding", `the file is in Windows-1252, which cannot hold "${character}" of the new text; save it as UTF-8`, { file: path });
	});
	return Buffer.from(narrow, "latin1");
}
function blobId(bytes) {
	return (0, node_crypto.createHash)("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}
// packages/repository/src/git/diff.ts
const STATUSES$1 = {
	A: "added",
	C: "added",
	D: "removed",
	R: "renamed"
};
function parseNameStatus(output) {
	const fields = output.split("\0").values();
	const next = () => fields.next().value ?? "";
	const lists = [];
	for (let field = next(); field !== ""; field = next()) {
		const isCommit = /^[0-9a-f]{40,}/.test(field);
		if (isCommit || lists.length === 0) lists.push([]);
		if (isCommit) continue;
		const status = STATUSES$1[field.charAt(0)] ?? "modified";
		const first = next();
		const path = /^[RC]/.test(field) ? next() : first;
		lists.at(-1)?.push(status === "renamed" ? {
			path,
			status,
			previousPath: first
		} : {
			path,
			status
		});
	}
	return lists;
}
// packages/repository/src/git/run.ts
function tryGit(folder, args, input = "") {
	const settings = [
		"-c",
		`safe.directory=${folder}`,
		"-c",
		"protocol.allow=never"
	];
	const env = {
		...process.env,
		GIT_LITERAL_PATHSPECS: "1",
		GIT_NO_REPLACE_OBJECTS: "1",
		LC_ALL: "C",
		GIT_FLUSH: "0"
	};
	return new Promise((resolve) => {
		const child = (0, node_child_process.spawn)("git", [...settings, ...args], {
			cwd: folder,
			env
		});
		const chunks = [];
		let stderr = "";
		child.stdout.on("data", (chunk) => chunks.push(chunk));
		child.stderr.on("data", (chunk) => {
			stderr += chunk;
		});
		child.on("error", (cause) => resolve({
			status: null,
			stdout: Buffer.alloc(0),
			stderr: cause.message
		}));
		child.on("close", (status) => resolve({
			status,
			stdout: Buffer.concat(chunks),
			stderr
		}));
		child.stdin.on("error", () => void 0).end(input);
	});
}
async function gitBytes(folder, args, input) {
	const { status, stdout, stderr } = await tryGit(folder, args, input);
	if (status !== 0) throw setupFailure("git-failed", `git ${args[0]} failed: ${stderr.trim()}`);
	return stdout;
}
async function git(folder, args, input) {
	return (await gitBytes(folder, args, input)).toString();
}
// packages/repository/src/git/objects.ts
async function readObjects(root, names) {
	const output = await gitBytes(root, ["cat-file", "--batch"], `${names.join("\n")}\n`);
	let cursor = 0;
	return names.map(() => {
		const headerEnd = output.indexOf("\n", cursor);
		const [, id, type, size] = /^([0-9a-f]+) (\w+) (\d+)$/.exec(output.toString("utf8", cursor, headerEnd)) ?? [];
		cursor = headerEnd + 1 + (size === void 0 ? 0 : Number(size) + 1);
		return id && type ? {
			id,
			type,
			bytes: output.subarray(headerEnd + 1, cursor - 1)
		} : null;
	});
}
function objectReader(root) {
	let batch;
	return async (name) => {
		if (!batch) {
			const names = [];
			batch = {
				names,
				objects: new Promise((resume) => setImmediate(resume)).then(() => {
					batch = void 0;
					return readObjects(root, names);
				})
			};
		}
		const index = batch.names.push(name) - 1;
		return (await batch.objects)[index] ?? null;
	};
}
// packages/repository/src/git/tree.ts
function namesIn({ id, bytes }) {
	const names = [];
	for (let at = 0, end = bytes.indexOf(0); end >= 0; end = bytes.indexOf(0, at)) {
		const row = bytes.toString("utf8", at, end);
		names.push(row.slice(row.indexOf(" ") + 1) + (row.startsWith("40000 ") ? "/" : ""));
		at = end + 1 + id.length / 2;
	}
	return names;
}
function gitTree(root, commit, readObject) {
	const listed = new Map();
	const objectAt = (path) => readObject(listed.get(path) ?? `${commit}:${path.replaceAll("\n", " ")}`);
	return {
		async names(folder) {
			const object = await objectAt(folder);
			return object?.type === "tree" ? namesIn(object) : [];
		},
		async list(folder) {
			return [...(await git(root, [
				"ls-tree",
				"-z",
				"-r",
				commit,
				"--",
				...folder ? [folder] : []
			])).matchAll(/(\d+) (\w+) (\w+)\t([^\0]+)\0/g)].flatMap(([, mode, type, blob = "", path = ""]) => {
				listed.set(path, blob);
				return type === "blob" ? [{
					path,
					blob,
					isLink: mode === "120000"
				}] : [];
			});
		},
		async read(paths) {
			const objects = await Promise.all(paths.map(objectAt));
			return new Map(paths.flatMap((path, index) => objects[index]?.type === "blob" ? [[path, decode(path, objects[index].bytes)]] : []));
		}
	};
}
// packages/repository/src/git/clone.ts
const COMMIT_FORMAT = "--format=%x00%P%x00%an%x00%ae%x00%at%x00%B%x00";
const REF_FIELDS = [
	"refname",
	"symref",
	"HEAD",
	"objectname",
	"objecttype",
	"committerdate:unix"
];
const PEELED_FIELDS = [
	"*objectname",
	"*objecttype",
	"*committerdate:unix"
];
function findRoot(start) {
	for (let folder = (0, node_path.resolve)(start);; folder = (0, node_path.dirname)(folder)) {
		if ((0, node_fs.existsSync)((0, node_path.join)(folder, ".git"))) return folder;
		if (folder === (0, node_path.dirname)(folder)) return null;
	}
}
var Clone = class Clone {
	root;
	isShallow;
	isPartial;
	originUrl;
	#readObject;
	#refs;
	#resolved = new Map();
	constructor(root, isShallow, settings) {
		this.root = root;
		this.#readObject = objectReader(root);
		this.isShallow = isShallow;
		this.isPartial = /^\S+\.promisor true$/m.test(settings);
		this.originUrl = /^remote\.origin\.url (.+)$/m.exec(settings)?.[1] ?? null;
	}
	static async open(folder) {
		const root = findRoot(folder);
		if (!root) return null;
		const [shallow, settings] = await Promise.all([tryGit(root, ["rev-parse", "--is-shallow-repository"]), tryGit(root, [
			"config",
			"--get-regexp",
			"^remote\\..*\\.(url|promisor)$"
		])]);
		if (shallow.status !== 0) throw setupFailure("git-failed", `git cannot read the repository at ${root}: ${shallow.stderr.trim()}`);
		return new Clone(root, shallow.stdout.toString().trim() === "true", settings.stdout.toString());
	}
	refs() {
		this.#refs ??= this.#readRefs();
		return this.#refs;
	}
	async #readRefs() {
		const format = [...REF_FIELDS, ...PEELED_FIELDS].map((field) => `%(${field})`).join("%00");
		const output = await git(this.root, [
			"for-each-ref",
			`--format=${format}`,
			...[
				"refs/heads",
				"refs/remotes/origin",
				"refs/tags"
			]
		]);
		const refs = {
			tags: [],
			branches: new Map(),
			currentBranch: null,
			defaultBranch: null
		};
		for (const line of output.split("\n").filter(Boolean)) {
			const [ref = "", symref, head, id = "", type, date, peeled, peeledType, peeledDate] = line.split("\0");
			const shortName = (full) => full.replace(/^refs\/(?:heads|tags|remotes\/origin)\//, "");
			const name = shortName(ref);
			if (symref) refs.defaultBranch = shortName(symref);
			else if (ref.startsWith("refs/tags/")) {
				const commit = type === "commit" || peeledType === "commit" ? peeled || id : await this.resolve(ref);
				if (commit) refs.tags.push({
					name,
					commit,
					committedAt: Number(date || peeledDate || Number.MAX_SAFE_INTEGER)
				});
			} else if (!refs.branches.has(name)) refs.branches.set(name, id);
			if (head === "*") refs.currentBranch = name;
		}
		refs.defaultBranch ??= [
			"main",
			"master",
			"trunk"
		].find((name) => refs.branches.has(name)) ?? refs.currentBranch;
		return refs;
	}
	resolve(ref) {
		const lookUp = async () => {
			if (/[\n\0]/.test(ref)) return null;
			return (await Promise.all([ref, `refs/remotes/origin/${ref}`].map((name) => this.#readObject(`${name}^{commit}`)))).find((object) => object?.type === "commit")?.id ?? null;
		};
		const found = this.#resolved.get(ref) ?? lookUp();
		this.#resolved.set(ref, found);
		return found;
	}
	async commits(from, to) {
		const args = [
			"rev-list",
			"--stdin",
			"--encoding=UTF-8",
			COMMIT_FORMAT
		];
		const fields = (await git(this.root, args, from ? `${to}\n^${from}\n` : `${to}\n`)).split("\0");
		const commits = [];
		for (let at = 0; at + 6 < fields.length; at += 6) {
			const [header = "", parents = "", name = "", email = "", date, message = ""] = fields.slice(at, at + 6);
			commits.push({
				sha: header.trim().slice(7),
				parents: parents === "" ? [] : parents.split(" "),
				message: message.trimEnd(),
				author: {
					name,
					email
				},
				authoredAt: Number(date)
			});
		}
		return commits;
	}
	async peopleUpTo(commit) {
		const lines = [...new Set((await git(this.root, [
			"rev-list",
			"--format=%x00%an <%ae>%n%(trailers:key=Co-authored-by,valueonly)",
			commit
		])).toLowerCase().match(/^.* <.*>$/gm))];
		const marksOf = (line) => line.replace("\0", "").slice(0, -1).split(" <");
		return {
			authors: new Set(lines.flatMap((line) => line.startsWith("\0") ? marksOf(line).slice(-1) : [])),
			marks: new Set(lines.flatMap(marksOf))
		};
	}
	async reachable(tags, to) {
		if (tags.length === 0) return new Set();
		const ancestors = new Set((await git(this.root, ["rev-list", to])).split("\n"));
		return new Set(tags.filter((tag) => ancestors.has(tag.commit)).map((tag) => tag.name));
	}
	async files(changes) {
		if (changes.length === 0) return [];
		const pairs = changes.map(({ commits }) => {
			const tip = commits.at(-1);
			const base = tip && tip.parents.length > 1 ? tip.parents[0] : commits[0]?.parents[0];
			return `${[tip?.sha, base].join(" ").trim()}\n`;
		});
		return parseNameStatus(await git(this.root, [
			"diff-tree",
			"--stdin",
			"--always",
			"--root",
			"-r",
			"-z",
			"-M",
			"--name-status"
		], pairs.join("")));
	}
	async changedOnBranch(trunk, head) {
		const { stdout } = await tryGit(this.root, [
			"diff-tree",
			"-r",
			"-z",
			"--name-status",
			"--merge-base",
			trunk,
			head
		]);
		return parseNameStatus(stdout.toString()).flat();
	}
	tree(commit) {
		return gitTree(this.root, commit, this.#readObject);
	}
	async staged() {
		const diff = await git(this.root, [
			"diff",
			"--cached",
			"--name-status",
			"-z",
			"-M",
			"--no-relative"
		]);
		const tree = (await git(this.root, ["write-tree"])).trim();
		return {
			files: parseNameStatus(diff).flat(),
			tree: this.tree(tree)
		};
	}
};
// packages/repository/src/github/errors.ts
var GitHubError = class extends Failure {
	trouble;
	said;
	wait;
	constructor(trouble, said, purpose, wait = null) {
		const grant = `grant "${purpose.needs}" under "permissions:" in the workflow, or to the token itself`;
		const advice = {
			forbidden: grant,
			"not-found": `check the repository's name, and ${grant}`
		};
		const message = [`could not ${purpose.to}: ${said}`, advice[trouble] ?? []].flat().join("; ");
		super("setup", [error$1(`github-${trouble}`, message)]);
		this.trouble = trouble;
		this.said = said;
		this.wait = wait;
	}
};
function isTrouble(cause, ...troubles) {
	return cause instanceof GitHubError && troubles.includes(cause.trouble);
}
function waitAskedFor(headers) {
	const retryAfter = Number(headers["retry-after"] ?? NaN);
	if (retryAfter >= 0) return retryAfter;
	const reset = Number(headers["x-ratelimit-reset"]);
	return headers["x-ratelimit-remaining"] === "0" && reset > 0 ? Math.max(0, reset - Date.now() / 1e3) : null;
}
function rateLimitIn(message, headers) {
	if (/secondary rate limit|abuse detection|submitted too quickly/i.test(message)) return "secondary-rate-limit";
	if (/rate limit/i.test(message) || headers["x-ratelimit-remaining"] === "0") return "rate-limit";
	return headers["retry-after"] === void 0 ? null : "secondary-rate-limit";
}
function connectionError(cause, timedOut, purpose) {
	if (timedOut) return new GitHubError("timeout", "GitHub did not answer in time", purpose);
	const { message, code } = isMapping(cause) ? cause : {};
	return new GitHubError("transient", `the connection failed (${message || code})`, purpose);
}
function messageIn(data) {
	if (!isMapping(data)) return String(data);
	const details = Array.isArray(data.errors) ? `: ${data.errors.map((each) => JSON.stringify(each)).join(", ")}` : "";
	return `${data.message ?? ""}${details}`;
}
function httpError({ status, headers, data }, token, purpose) {
	if (status < 400) return new GitHubError("refused", `GitHub answered ${status}, a redirect to another host or in a circle, which is not followed; check GITHUB_API_URL`, purpose);
	const message = messageIn(data).replaceAll(token, "***").slice(0, 400);
	const said = `GitHub answered ${status}${/^\s*(<|$)/.test(message) ? "" : ` (${message})`}`;
	if (status >= 500) return new GitHubError(status === 502 || status === 504 ? "timeout" : "transient", said, purpose);
	const limit = status === 403 || status === 429 ? rateLimitIn(message, headers) : null;
	if (limit || status === 429) return new GitHubError(limit ?? "rate-limit", said, purpose, waitAskedFor(headers));
	if (status === 401) return new GitHubError("refused", `${said}; the token is wrong or has expired`, purpose);
	return new GitHubError(status === 403 ? "forbidden" : status === 404 ? "not-found" : "refused", said, purpose);
}
function graphError({ type, message }, headers, purpose) {
	const said = `GitHub answered "${message.slice(0, 400)}"`;
	const limit = rateLimitIn(message, {}) ?? (type?.startsWith("RATE_LIMIT") ? "rate-limit" : null);
	if (limit) return new GitHubError(limit, said, purpose, waitAskedFor(headers));
	return new GitHubError(/LIMITS?_EXCEEDED/.test(type ?? "") || /something went wrong|timeout|timed out/i.test(message) ? "timeout" : {
		FORBIDDEN: "forbidden",
		INSUFFICIENT_SCOPES: "forbidden",
		NOT_FOUND: "not-found",
		INTERNAL: "transient",
		SERVICE_UNAVAILABLE: "transient"
	}[type ?? ""] ?? "refused", said, purpose);
}
// node_modules/.pnpm/@actions+http-client@4.0.1/node_modules/@actions/http-client/lib/proxy.js
function getProxyUrl(reqUrl) {
	const usingSsl = reqUrl.protocol === "https:";
	if (checkBypass(reqUrl)) return;
	const proxyVar = (() => {
		if (usingSsl) return process.env["https_proxy"] || process.env["HTTPS_PROXY"];
		else return process.env["http_proxy"] || process.env["HTTP_PROXY"];
	})();
	if (proxyVar) try {
		return new DecodedURL(proxyVar);
	} catch (_a) {
		if (!proxyVar.startsWith("http://") && !proxyVar.startsWith("https://")) return new DecodedURL(`http://${proxyVar}`);
	}
	else return;
}
function checkBypass(reqUrl) {
	if (!reqUrl.hostname) return false;
	if (isLoopbackAddress(reqUrl.hostname)) return true;
	const noProxy = process.env["no_proxy"] || process.env["NO_PROXY"] || "";
	if (!noProxy) return false;
	let reqPort;
	if (reqUrl.port) reqPort = Number(reqUrl.port);
	else if (reqUrl.protocol === "http:") reqPort = 80;
	else if (reqUrl.protocol === "https:") reqPort = 443;
	const upperReqHosts = [reqUrl.hostname.toUpperCase()];
	if (typeof reqPort === "number") upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
	for (const upperNoProxyItem of noProxy.split(",").map((x) => x.trim().toUpperCase()).filter((x) => x)) if (upperNoProxyItem === "*" || upperReqHosts.some((x) => x === upperNoProxyItem || x.endsWith(`.${upperNoProxyItem}`) || upperNoProxyItem.startsWith(".") && x.endsWith(`${upperNoProxyItem}`))) return true;
	return false;
}
function isLoopbackAddress(host) {
	const hostLower = host.toLowerCase();
	return hostLower === "localhost" || hostLower.startsWith("127.") || hostLower.startsWith("[::1]") || hostLower.startsWith("[0:0:0:0:0:0:0:1]");
}
var DecodedURL = class extends URL {
	constructor(url, base) {
		super(url, base);
		this._decodedUsername = decodeURIComponent(super.username);
		this._decodedPassword = decodeURIComponent(super.password);
	}
	get username() {
		return this._decodedUsername;
	}
	get password() {
		return this._decodedPassword;
	}
};
// packages/repository/src/github/http.ts
const REDIRECTS = [
	301,
	302,
	307,
	308
];
const MOST_REDIRECTS = 5;
async function agentFor(url, signal) {
	const proxy = getProxyUrl(url)?.href;
	return proxy ? new (await (Promise.resolve().then(() => __toESM(require("./dist.js").default, 1)))).HttpsProxyAgent(proxy, { signal }) : void 0;
}
async function dataOf(response) {
	const chunks = [];
	await new Promise((resolve, reject) => {
		response.on("data", (chunk) => chunks.push(chunk)).on("end", resolve).on("error", reject);
	});
	const bytes = Buffer.concat(chunks);
	const text = (response.headers["content-encoding"] === "gzip" && bytes.length > 0 ? (await Promise.resolve().then(() => __toESM(require("node:zlib"), 1))).gunzipSync(bytes) : bytes).toString();
	try {
		return JSON.parse(text);
	} catch {
		return text;
	}
}
async function sendOnce({ url, body, headers, ...options }) {
	const request = url.protocol === "https:" ? (await Promise.resolve().then(() => __toESM(require("node:https"), 1))).request : node_http.request;
	const agent = await agentFor(url, options.signal);
	const response = await new Promise((resolve, reject) => {
		request(url, {
			...options,
			agent,
			headers: {
				...headers,
				"accept-encoding": "gzip"
			}
		}, resolve).on("error", reject).end(body);
	});
	return {
		status: response.statusCode ?? 0,
		headers: response.headers,
		data: await dataOf(response)
	};
}
async function send(request, redirects = MOST_REDIRECTS) {
	const reply = await sendOnce(request);
	const { location } = reply.headers;
	const url = REDIRECTS.includes(reply.status) && location ? new URL(location, request.url) : void 0;
	return url?.origin === request.url.origin && redirects > 0 ? send({
		...request,
		url
	}, redirects - 1) : reply;
}
// packages/repository/src/github/api.ts
const RETRIES = 4;
const RATE_LIMIT_RETRIES = 8;
const graphReply = object({
	data: nullish(record(string$2(), unknown())),
	errors: optional$1(array(object({
		type: optional$1(string$2()),
		message: string$2(),
		path: optional$1(array(union$1([string$2(), number()])))
	})), [])
});
function shaped(shape, data, purpose) {
	const result = safeParse(shape, data, { abortEarly: true });
	if (result.success) return result.output;
	const place = getDotPath(result.issues[0]);
	throw new GitHubError("transient", `GitHub's reply was incomplete${place ? ` at "${place}"` : ""}`, purpose);
}
var Api = class {
	connection;
	#inFlight = 0;
	#mostInFlight = 4;
	#waiting = [];
	#pausedUntil = 0;
	#waited = 0;
	constructor(connection) {
		this.connection = connection;
	}
	async #send({ method, url, data, contentType }, purpose) {
		const { token, apiUrl, patience } = this.connection;
		const body = typeof data === "string" || data === void 0 ? data : JSON.stringify(data);
		const headers = {
			accept: "application/vnd.github+json",
			authorization: `token ${token}`,
			"user-agent": "release-notes",
			...body === void 0 ? {} : { "content-type": contentType ?? "application/json; charset=utf-8" }
		};
		const signal = AbortSignal.timeout(Math.ceil(patience.timeout * 1e3));
		const reply = await send({
			method,
			url: new URL(url.startsWith("/") ? apiUrl + url : url),
			headers,
			body,
			signal
		}).catch((cause) => {
			throw connectionError(cause, signal.aborted, purpose);
		});
		if (reply.status >= 300) throw httpError(reply, token, purpose);
		return reply;
	}
	async #exchange(request, purpose) {
		while (this.#inFlight >= this.#mostInFlight) await new Promise((resume) => this.#waiting.push(resume));
		this.#inFlight++;
		try {
			if (this.#pausedUntil > Date.now()) await (0, node_timers_promises.setTimeout)(this.#pausedUntil - Date.now());
			return await this.#send(request, purpose);
		} finally {
			this.#inFlight--;
			this.#waiting.shift()?.();
		}
	}
	async rest(request, shape, purpose) {
		return shaped(shape, (await this.#exchange(request, purpose)).data, purpose);
	}
	async graphql(body, purpose, blame = () => purpose) {
		const url = `${this.connection.apiUrl.replace(/\/v3$/, "")}/graphql`;
		const { data, headers } = await this.#exchange({
			method: "POST",
			url,
			data: body
		}, purpose);
		const reply = shaped(graphReply, data, purpose);
		for (const fault of reply.errors) {
			const blamed = blame(fault);
			if (blamed) throw graphError(fault, headers, blamed);
		}
		return shaped(record(string$2(), unknown()), reply.data, purpose);
	}
	#sitOutRateLimit(cause, attempt, purpose) {
		const { patience, reporter } = this.connection;
		if (cause.trouble === "secondary-rate-limit") this.#mostInFlight = 1;
		const seconds = Math.max(cause.wait ?? 60 * patience.retryDelay * 2 ** attempt, patience.retryDelay);
		const until = Math.max(Date.now() + seconds * 1e3, this.#pausedUntil);
		this.#waited += (until - Math.max(Date.now(), this.#pausedUntil)) / 1e3;
		const pause = count(Math.ceil(seconds), "second");
		if (this.#waited > patience.longestWait || attempt >= RATE_LIMIT_RETRIES) throw new GitHubError("refused", `the rate limit is used up for another ${pause}, and ${`a run waits ${patience.longestWait} seconds at most (RELEASE_NOTES_LONGEST_WAIT)`}`, purpose);
		reporter.info(`GitHub's rate limit is reached; waiting ${pause}`);
		this.#pausedUntil = until;
	}
	async persist(purpose, attempt, options = {}) {
		const { patience, reporter } = this.connection;
		for (let [failures, limits] = [0, 0];;) try {
			return await attempt();
		} catch (cause) {
			if (isTrouble(cause, "rate-limit", "secondary-rate-limit")) {
				this.#sitOutRateLimit(cause, limits++, purpose);
				continue;
			}
			if (!isTrouble(cause, "transient", "timeout")) throw cause;
			if (options.giveUpOnTimeout && cause.trouble === "timeout") throw cause;
			if (failures >= RETRIES) throw new GitHubError("refused", `${cause.said}, ${failures + 1} times in a row`, purpose);
			reporter.info(`${cause.message}; trying again`);
			await (0, node_timers_promises.setTimeout)(patience.retryDelay * 1e3 * 2 ** failures++);
			const found = await options.look?.();
			if (found !== void 0) return found;
		}
	}
	get(url, shape, purpose) {
		return this.persist(purpose, () => this.rest({
			method: "GET",
			url
		}, shape, purpose));
	}
	async find(url, shape, purpose) {
		try {
			return await this.get(url, shape, purpose);
		} catch (cause) {
			if (isTrouble(cause, "not-found")) return null;
			throw cause;
		}
	}
	async all(url, page, purpose) {
		const items = [];
		for (let number = 1; items.length >= (number - 1) * 100; number++) items.push(...await this.get(`${url}${url.includes("?") ? "&" : "?"}per_page=100&page=${number}`, page, purpose));
		return items;
	}
	write(request, shape, purpose, look) {
		return this.persist(purpose, () => this.rest(request, shape, purpose), look ? { look } : {});
	}
};
// packages/repository/src/github/batch.ts
function literal(text) {
	return JSON.stringify(text);
}
var Batcher = class {
	#api;
	#repository;
	#queue = [];
	#capacity = 1;
	#workers = 0;
	#scheduled = false;
	#progress = {
		done: 0,
		asked: 0
	};
	constructor(api, owner, name) {
		this.#api = api;
		this.#repository = `repository(owner: ${literal(owner)}, name: ${literal(name)})`;
	}
	ask(ask) {
		this.#progress.asked++;
		if (!this.#scheduled) setImmediate(() => this.#startWorkers());
		this.#scheduled = true;
		return new Promise((resolve, reject) => this.#queue.push({
			ask,
			resolve,
			reject
		}));
	}
	#startWorkers() {
		this.#scheduled = false;
		while (this.#queue.length > 0 && this.#workers < 4) {
			this.#workers++;
			this.#run(this.#take()).then(() => {
				this.#workers--;
				this.#startWorkers();
			});
		}
	}
	#take() {
		let load = 0;
		const overflow = this.#queue.findIndex(({ ask }) => {
			load += 1 / ask.perRequest;
			return load > this.#capacity + 1e-9;
		});
		return this.#queue.splice(0, overflow < 0 ? this.#queue.length : Math.max(1, overflow));
	}
	async #run(batch) {
		const asks = batch.map(({ ask }) => ask);
		const [{ purpose }] = asks;
		const { reporter } = this.#api.connection;
		try {
			const values = await this.#api.persist(purpose, () => this.#query(asks, purpose), { giveUpOnTimeout: batch.length > 1 });
			this.#progress.done += batch.length;
			reporter.progress(`Reading from GitHub: ${this.#progress.done} of ${this.#progress.asked}`);
			for (const [index, pending] of batch.entries()) pending.resolve(values[index]);
		} catch (cause) {
			if (isTrouble(cause, "timeout")) {
				reporter.info(`${cause.message}; asking for less at a time`);
				this.#capacity = Math.min(this.#capacity, asks.reduce((load, ask) => load + 1 / ask.perRequest, 0) / 2);
				this.#queue.unshift(...batch);
			} else for (const pending of [...batch, ...this.#queue.splice(0)]) pending.reject(cause);
		}
	}
	async #query(asks, purpose) {
		const fragments = [...new Set(asks.map(({ on, select }) => `on ${on} { ${select} }`))];
		const fields = (atRoot) => asks.flatMap(({ field, on, select, ...ask }, index) => (ask.atRoot ?? false) === atRoot ? `a${index}: ${field} { ...f${fragments.indexOf(`on ${on} { ${select} }`)} }` : []).join("\n");
		const definitions = fragments.map((fragment, index) => `fragment f${index} ${fragment}`).join("\n");
		const query = `query { ${this.#repository} { id\n${fields(false)} }\n${fields(true)} }\n${definitions}`;
		const blame = ({ type, path = [] }) => {
			const alias = path.find((step) => /^a\d+$/.test(String(step)));
			const ask = asks[Number(String(alias).slice(1))];
			return type === "NOT_FOUND" && ask?.mayBeMissing && path.at(-1) === alias ? null : ask?.purpose ?? purpose;
		};
		const data = await this.#api.graphql({ query }, purpose, blame);
		const answers = {
			...data,
			...isMapping(data.repository) ? data.repository : {}
		};
		return asks.map((ask, index) => shaped(ask.shape, answers[`a${index}`], ask.purpose));
	}
};
const PAGE_INFO = "pageInfo { hasNextPage endCursor }";
function pageOf(item) {
	return object({
		nodes: array(item),
		pageInfo: object({
			hasNextPage: boolean(),
			endCursor: nullable(string$2())
		})
	});
}
async function allPages(fetch, first) {
	let page = first ?? await fetch("first: 100");
	const items = [...page.nodes];
	while (page.pageInfo.hasNextPage) {
		page = await fetch(`first: 100, after: ${literal(page.pageInfo.endCursor ?? "")}`);
		items.push(...page.nodes);
	}
	return items;
}
// packages/repository/src/github/pull-requests.ts
const READ_PULL_REQUESTS = {
	to: "read pull requests",
	needs: "pull-requests: read"
};
const ACTOR = "__typename login ... on User { name }";
const actor = pipe(nullable(object({
	__typename: string$2(),
	login: string$2(),
	name: nullish(string$2(), null)
})), transform((found) => found && {
	login: found.login.replace(/\[bot\]$/, ""),
	name: found.name || null,
	email: null,
	bot: found.__typename === "Bot" || found.login.endsWith("[bot]")
}));
const INSIDERS = [
	"OWNER",
	"MEMBER",
	"COLLABORATOR"
];
const oid = object({ oid: string$2() });
const label$1 = object({ name: string$2() });
const details$1 = nullable(object({
	title: string$2(),
	body: string$2(),
	merged: boolean(),
	mergedAt: nullable(string$2()),
	lastEditedAt: nullable(string$2()),
	mergeCommit: nullable(oid),
	baseRefName: string$2(),
	baseRefOid: string$2(),
	baseRef: nullable(object({ target: oid })),
	headRefName: string$2(),
	headRefOid: string$2(),
	isCrossRepository: boolean(),
	author: actor,
	authorAssociation: string$2(),
	labels: nullable(pageOf(label$1)),
	timelineItems: object({ nodes: array(object({ createdAt: string$2() })) })
}));
const DETAILS$1 = `title body merged mergedAt lastEditedAt mergeCommit { oid } isCrossRepository authorAssociation author { ${ACTOR} }
  baseRefName baseRefOid baseRef { target { oid } } headRefName headRefOid labels(first: 20) { nodes { name } ${PAGE_INFO} }
  timelineItems(last: 1, itemTypes: [RENAMED_TITLE_EVENT]) { nodes { ... on RenamedTitleEvent { createdAt } } }`;
function noPullRequest(repository, number) {
	return setupFailure("unknown-pull-request", `${repository} has no pull request #${number}`);
}
function pullRequestList({ graph, name }, number, list) {
	const fetch = async (page) => {
		const found = await graph.ask({
			field: `pullRequest(number: ${number})`,
			on: "PullRequest",
			select: `list: ${list.name}(${page}) { nodes { ${list.select} } ${PAGE_INFO} }`,
			shape: nullable(object({ list: pageOf(list.item) })),
			purpose: READ_PULL_REQUESTS,
			perRequest: 25,
			mayBeMissing: true
		});
		if (!found) throw noPullRequest(name, number);
		return found.list;
	};
	return allPages(fetch, list.first);
}
async function loadPullRequest(github, number) {
	const found = await github.graph.ask({
		field: `pullRequest(number: ${number})`,
		on: "PullRequest",
		select: DETAILS$1,
		shape: details$1,
		purpose: READ_PULL_REQUESTS,
		perRequest: 100,
		mayBeMissing: true
	});
	if (!found) return null;
	const labels = await pullRequestList(github, number, {
		name: "labels",
		select: "name",
		item: label$1,
		first: found.labels ?? void 0
	});
	const isLate = (time) => Boolean(time && found.mergedAt && Date.parse(time) > Date.parse(found.mergedAt));
	return {
		pr: number,
		commit: found.merged ? found.mergeCommit?.oid ?? null : null,
		title: found.title,
		body: found.body,
		labels: labels.map(({ name }) => name),
		authors: found.author ? [{
			...found.author,
			outsider: !INSIDERS.includes(found.authorAssociation)
		}] : [],
		branches: {
			base: found.baseRefName,
			head: found.isCrossRepository ? null : found.headRefName
		},
		mergedAt: found.mergedAt,
		editedAfterMerge: [...isLate(found.timelineItems.nodes[0]?.createdAt) ? ["title"] : [], ...isLate(found.lastEditedAt) ? ["description"] : []],
		merged: found.merged,
		headCommit: found.headRefOid,
		baseCommit: found.baseRef?.target.oid ?? found.baseRefOid
	};
}
// packages/repository/src/github/refs.ts
const READ_HISTORY = {
	to: "read the repository",
	needs: "contents: read"
};
const target = object({
	oid: optional$1(string$2()),
	committedDate: optional$1(string$2()),
	target: optional$1(lazy(() => target))
});
const COMMIT = "... on Commit { oid committedDate }";
const PEELED = `${COMMIT} ... on Tag { target { ${COMMIT} ... on Tag { target { ${COMMIT} } } } }`;
function peel(object) {
	return object.target ? peel(object.target) : object;
}
async function listTags({ graph }) {
	return (await allPages((page) => graph.ask({
		field: `refs(refPrefix: "refs/tags/", ${page})`,
		on: "RefConnection",
		select: `nodes { name target { ${PEELED} } } ${PAGE_INFO}`,
		shape: pageOf(object({
			name: string$2(),
			target
		})),
		purpose: READ_HISTORY,
		perRequest: 10
	}))).flatMap(({ name, target: object }) => {
		const { oid, committedDate } = peel(object);
		return oid && committedDate ? [{
			name,
			commit: oid,
			committedAt: Date.parse(committedDate) / 1e3
		}] : [];
	});
}
async function resolveRef({ graph }, ref) {
	const object = await graph.ask({
		field: `object(expression: ${literal(ref)})`,
		on: "GitObject",
		select: PEELED,
		shape: nullable(target),
		purpose: READ_HISTORY,
		perRequest: 100
	});
	return (object && peel(object).oid) ?? null;
}
async function defaultBranch({ graph, name }) {
	const ref = await graph.ask({
		field: "defaultBranchRef",
		on: "Ref",
		select: "name target { oid }",
		shape: nullable(object({
			name: string$2(),
			target: object({ oid: string$2() })
		})),
		purpose: READ_HISTORY,
		perRequest: 100
	});
	if (!ref) throw setupFailure("empty-repository", `${name} has no commits on GitHub yet; push one first`);
	return {
		name: ref.name,
		commit: ref.target.oid
	};
}
// packages/repository/src/github/tree.ts
const LINK_MODE = 40960;
const entry = object({
	name: string$2(),
	type: string$2(),
	mode: number(),
	oid: string$2()
});
const blob = object({
	oid: optional$1(string$2()),
	byteSize: optional$1(number(), 0),
	text: nullish(string$2())
});
async function readFile({ graph, api, path: base }, commit, path) {
	const found = await graph.ask({
		field: `object(expression: ${literal(`${commit}:${path}`)})`,
		on: "Blob",
		select: "oid byteSize text",
		shape: nullable(blob),
		purpose: READ_HISTORY,
		perRequest: 200
	});
	if (!found?.oid) return null;
	requireReadableSize(path, found.byteSize);
	const bytes = Buffer.from(found.text ?? "");
	if (blobId(bytes) === found.oid) return decode(path, bytes);
	const { content } = await api.get(`${base}/git/blobs/${found.oid}`, object({ content: string$2() }), READ_HISTORY);
	return decode(path, Buffer.from(content, "base64"));
}
function githubTree(github, commit) {
	const entries = async (folder) => {
		const tree = await github.graph.ask({
			field: `object(expression: ${literal(`${commit}:${folder}`)})`,
			on: "Tree",
			select: "entries { name type mode oid }",
			shape: nullable(object({ entries: optional$1(array(entry)) })),
			purpose: READ_HISTORY,
			perRequest: 50
		});
		return tree ? tree.entries ?? "no folder" : [];
	};
	const list = async (folder) => {
		const found = await entries(folder);
		if (found === "no folder") return [{
			path: folder,
			blob: "",
			isLink: true
		}];
		const below = found.map(({ name, type, mode, oid }) => {
			const path = `${folder}/${name}`;
			if (type === "tree") return list(path);
			return type === "blob" ? [{
				path,
				blob: oid,
				isLink: mode === LINK_MODE
			}] : [];
		});
		return (await Promise.all(below)).flat();
	};
	return {
		async names(folder) {
			const found = await entries(folder);
			return found === "no folder" ? [] : found.map(({ name, type }) => name + (type === "tree" ? "/" : ""));
		},
		list,
		async read(paths) {
			const files = await Promise.all(paths.map((path) => readFile(github, commit, path)));
			return new Map(paths.flatMap((path, index) => files[index] ? [[path, files[index]]] : []));
		}
	};
}
// packages/repository/src/github/files.ts
const MOST_FILES = 3e3;
const STATUSES = {
	added: "added",
	copied: "added",
	removed: "removed",
	deleted: "removed",
	renamed: "renamed"
};
const restFile = pipe(object({
	filename: string$2(),
	status: string$2(),
	previous_filename: optional$1(string$2())
}), transform(({ filename, status, previous_filename }) => {
	const file = {
		path: filename,
		status: STATUSES[status] ?? "modified"
	};
	return status === "renamed" && previous_filename ? {
		...file,
		previousPath: previous_filename
	} : file;
}));
async function pullRequestFiles(github, number$2) {
	const found = await github.graph.ask({
		field: `pullRequest(number: ${number$2})`,
		on: "PullRequest",
		select: `changedFiles files(first: 100) { nodes { path changeType } ${PAGE_INFO} }`,
		shape: nullable(object({
			changedFiles: number(),
			files: nullable(pageOf(object({
				path: string$2(),
				changeType: string$2()
			})))
		})),
		mayBeMissing: true,
		purpose: READ_PULL_REQUESTS,
		perRequest: 25
	});
	if (!found) throw noPullRequest(github.name, number$2);
	const { files: page, changedFiles } = found;
	const files = !page || page.pageInfo.hasNextPage || page.nodes.some(({ changeType }) => changeType === "RENAMED") ? await github.api.all(`${github.path}/pulls/${number$2}/files`, array(restFile), READ_PULL_REQUESTS) : page.nodes.map(({ path, changeType }) => ({
		path,
		status: STATUSES[changeType.toLowerCase()] ?? "modified"
	}));
	return {
		files,
		complete: files.length >= changedFiles
	};
}
async function commitFiles({ api, path }, sha) {
	const page = pipe(object({ files: array(restFile) }), transform(({ files }) => files));
	const files = await api.all(`${path}/commits/${sha}`, page, READ_HISTORY);
	return {
		files,
		complete: files.length < MOST_FILES
	};
}
async function touches({ graph }, { commits }, folder) {
	const idAt = async (sha) => {
		if (!sha) return void 0;
		return (await graph.ask({
			field: `object(expression: ${literal(`${sha}:${folder}`)})`,
			on: "GitObject",
			select: "oid",
			shape: nullable(object({ oid: string$2() })),
			purpose: READ_HISTORY,
			perRequest: 200
		}))?.oid;
	};
	const [after, before] = await Promise.all([idAt(commits[0]?.sha), idAt(commits[0]?.parents[0])]);
	return after !== before;
}
async function folderChanges(github, { commits }, folder) {
	const tip = commits.at(-1);
	const base = (tip && tip.parents.length > 1 ? tip : commits[0])?.parents[0];
	const blobsAt = async (sha) => new Map((sha ? await githubTree(github, sha).list(folder) : []).map(({ path, blob }) => [path, blob]));
	const [before, after] = await Promise.all([blobsAt(base), blobsAt(tip?.sha)]);
	return [...new Set([...before.keys(), ...after.keys()])].flatMap((path) => before.get(path) === after.get(path) ? [] : [{
		path,
		status: !before.has(path) ? "added" : after.has(path) ? "modified" : "removed"
	}]);
}
async function filesOfChange(github, change, folder) {
	if (change.pr === null && folder && !await touches(github, change, folder)) return [];
	const { files, complete } = change.pr === null ? await commitFiles(github, change.commit ?? "") : await pullRequestFiles(github, change.pr);
	if (complete) return files;
	if (folder) return [...files.filter(({ path }) => !path.startsWith(`${folder}/`)), ...await folderChanges(github, change, folder)];
	throw setupFailure("too-many-files", `it changes more than the ${MOST_FILES} files that GitHub lists; check out with "fetch-depth: 0"`, change.pr === null ? { commit: change.commit ?? "" } : { pr: change.pr });
}
// packages/repository/src/github/history.ts
const MOST_COMPARED = 1e4;
const TAGS_PER_ROUND = 20;
const gitActor = pipe(nullable(object({
	name: nullish(string$2(), ""),
	email: nullish(string$2(), ""),
	date: nullish(string$2(), "")
})), transform((actor) => ({
	author: {
		name: actor?.name ?? "",
		email: actor?.email ?? ""
	},
	authoredAt: Date.parse(actor?.date ?? "") / 1e3 || 0
})));
const comparison = object({
	total_commits: number(),
	commits: array(object({
		sha: string$2(),
		parents: array(object({ sha: string$2() })),
		commit: object({
			message: string$2(),
			author: gitActor
		})
	}))
});
async function compare({ api, path }, from, to) {
	const url = `${path}/compare/${from}...${to}`;
	const whole = await api.get(url, comparison, READ_HISTORY);
	const total = whole.total_commits;
	let read = 0;
	const page = async (number) => {
		const result = await api.get(`${url}?per_page=100&page=${number}`, comparison, READ_HISTORY);
		read += result.commits.length;
		api.connection.reporter.progress(`Listing commits: ${read} of ${total}`);
		return result;
	};
	const numbers = Array.from({ length: Math.ceil(total / 100) }, (_, index) => index + 1);
	const pages = whole.commits.length < total && total < MOST_COMPARED ? await Promise.all(numbers.map(page)) : [whole];
	const commits = new Map(pages.flatMap((each) => each.commits).map((commit) => [commit.sha, commit]));
	if (commits.size !== total) throw setupFailure("range-too-long", `GitHub's comparison ${total >= MOST_COMPARED ? `stops at ${count(MOST_COMPARED, "commit")}` : `gave ${commits.size} of ${total} commits`}; check out with "fetch-depth: 0" to read the range from git`);
	return [...commits.values()].map(({ sha, parents, commit }) => ({
		sha,
		parents: parents.map((parent) => parent.sha),
		message: commit.message.trimEnd(),
		...commit.author
	}));
}
async function wholeHistory({ graph }, to) {
	const node = object({
		oid: string$2(),
		message: string$2(),
		author: gitActor,
		parents: object({ nodes: array(object({ oid: string$2() })) })
	});
	return (await allPages(async (page) => {
		return (await graph.ask({
			field: `object(oid: ${literal(to)})`,
			on: "Commit",
			select: `history(${page}) { nodes { oid message author { name email date } parents(first: 100) { nodes { oid } } } ${PAGE_INFO} }`,
			shape: object({ history: pageOf(node) }),
			purpose: READ_HISTORY,
			perRequest: 1
		})).history;
	})).map(({ oid, message, author, parents }) => ({
		sha: oid,
		parents: parents.nodes.map((parent) => parent.oid),
		message: message.trimEnd(),
		...author
	}));
}
async function isAncestor({ graph }, tag, to) {
	if (tag.commit === to) return true;
	const ref = await graph.ask({
		field: `ref(qualifiedName: ${literal(`refs/tags/${tag.name}`)})`,
		on: "Ref",
		select: `compare(headRef: ${literal(to)}) { status }`,
		shape: nullable(object({ compare: nullable(object({ status: string$2() })) })),
		purpose: READ_HISTORY,
		perRequest: 40
	});
	return ref?.compare?.status === "AHEAD" || ref?.compare?.status === "IDENTICAL";
}
function githubHistory(github) {
	return {
		resolve: (ref) => resolveRef(github, ref),
		commits: async (from, to) => from === to ? [] : from ? compare(github, from, to) : wholeHistory(github, to),
		async reachable(tags, to, isEnough) {
			const reachable = [];
			for (let start = 0, size = 5; start < tags.length && !reachable.some(isEnough); start += size, size = TAGS_PER_ROUND) {
				const round = tags.slice(start, start + size);
				const answers = await Promise.all(round.map((tag) => isAncestor(github, tag, to)));
				reachable.push(...round.filter((_, index) => answers[index]));
			}
			return new Set(reachable.map((tag) => tag.name));
		},
		files: (changes, folder) => Promise.all(changes.map((change) => filesOfChange(github, change, folder))),
		tree: (commit) => githubTree(github, commit)
	};
}
const GIT_PERSON = "name email user { login name }";
const gitPerson = pipe(object({
	name: nullable(string$2()),
	email: nullable(string$2()),
	user: nullable(object({
		login: string$2(),
		name: nullish(string$2(), null)
	}))
}), transform(({ name, email, user }) => {
	const bot = `${user?.login} ${name} ${email}`.includes("[bot]");
	return {
		login: (user?.login ?? (name?.endsWith("[bot]") ? name : null))?.replace(/\[bot\]$/, "") ?? null,
		name: user ? user.name || null : name,
		email,
		bot
	};
}));
const COMMENT = {
	to: "comment on the pull request",
	needs: "pull-requests: write"
};
async function findComment(github, number$1, marker) {
	const ours = (await pullRequestList(github, number$1, {
		name: "comments",
		select: "fullDatabaseId body viewerDidAuthor author { __typename }",
		item: object({
			fullDatabaseId: union$1([string$2(), number()]),
			body: string$2(),
			viewerDidAuthor: boolean(),
			author: nullable(object({ __typename: string$2() }))
		})
	})).find(({ body, viewerDidAuthor, author }) => body.startsWith(marker) && (viewerDidAuthor || author?.__typename === "Bot"));
	return ours && {
		id: String(ours.fullDatabaseId),
		body: ours.body
	};
}
async function createComment(github, number, marker, body) {
	const request = {
		method: "POST",
		url: `${github.path}/issues/${number}/comments`,
		data: { body }
	};
	await github.api.write(request, object({}), COMMENT, () => findComment(github, number, marker));
}
async function updateComment({ api, path }, { id }, body) {
	await api.write({
		method: "PATCH",
		url: `${path}/issues/comments/${id}`,
		data: { body }
	}, object({}), COMMENT);
}
// packages/repository/src/github/commits.ts
var BranchMoved = class extends Failure {
	constructor(branch) {
		super("setup", [error$1("branch-moved", `${branch} keeps moving while the commit is prepared; run again`)]);
	}
};
var BranchProtected = class extends Failure {
	constructor(branch, said) {
		super("setup", [error$1("branch-protected", `${branch} takes no direct commits (${said}); use "write: pull-request"`)]);
	}
};
async function findLanded({ graph }, { branch, parent, message }) {
	const commit = object({
		oid: string$2(),
		message: string$2(),
		parents: object({ nodes: array(object({ oid: string$2() })) })
	});
	const { history } = await graph.ask({
		field: `object(expression: ${literal(`refs/heads/${branch}`)})`,
		on: "Commit",
		select: "history(first: 20) { nodes { oid message parents(first: 1) { nodes { oid } } } }",
		shape: object({ history: object({ nodes: array(commit) }) }),
		purpose: READ_HISTORY,
		perRequest: 10
	});
	return history.nodes.find((each) => each.parents.nodes[0]?.oid === parent && each.message.trim() === message)?.oid;
}
const MUTATION = "mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }";
const created = object({ createCommitOnBranch: object({ commit: object({ oid: string$2() }) }) });
async function commitToBranch(github, commit) {
	const { branch, parent, message, edits } = commit;
	const purpose = {
		to: `commit to ${branch}`,
		needs: "contents: write"
	};
	const input = {
		branch: {
			repositoryNameWithOwner: github.name,
			branchName: branch
		},
		expectedHeadOid: parent,
		message: { headline: message },
		fileChanges: {
			additions: edits.flatMap(({ path, content }) => content ? [{
				path,
				contents: encode(path, content).toString("base64")
			}] : []),
			deletions: edits.flatMap(({ path, content }) => content ? [] : [{ path }])
		}
	};
	const attempt = async () => {
		const data = await github.api.graphql({
			query: MUTATION,
			variables: { input }
		}, purpose);
		return shaped(created, data, purpose).createCommitOnBranch.commit.oid;
	};
	try {
		return await github.api.persist(purpose, attempt, { look: () => findLanded(github, commit) });
	} catch (cause) {
		if (!isTrouble(cause, "refused", "forbidden")) throw cause;
		if (/expected branch to point to/i.test(cause.said)) throw new BranchMoved(branch);
		if (/protected branch|through a pull request|rule violation|status check/i.test(cause.said)) throw new BranchProtected(branch, cause.said);
		throw cause;
	}
}
// packages/repository/src/github/credits.ts
async function firstCommitAuthor({ graph }, number) {
	const { commits } = await graph.ask({
		field: `pullRequest(number: ${number})`,
		on: "PullRequest",
		select: `commits(first: 1) { nodes { commit { author { ${GIT_PERSON} } } } }`,
		shape: object({ commits: object({ nodes: array(object({ commit: object({ author: nullable(gitPerson) }) })) }) }),
		purpose: READ_PULL_REQUESTS,
		perRequest: 60
	});
	return commits.nodes[0]?.commit.author ?? null;
}
// packages/repository/src/github/github.ts
function connect(connection) {
	const api = new Api(connection);
	return (name) => {
		const [owner = "", repository = ""] = name.split("/");
		return {
			name,
			path: `/repos/${name}`,
			api,
			graph: new Batcher(api, owner, repository)
		};
	};
}
// packages/repository/src/github/issues.ts
const READ_ISSUES = {
	to: "read issues",
	needs: "issues: read"
};
const identified = object({ id: string$2() });
const label = object({ name: string$2() });
const ASSIGNEES = `assignees(first: 100) { nodes { ${ACTOR} } }`;
const assignees = pipe(object({ nodes: array(actor) }), transform(({ nodes }) => nodes.flatMap((person) => person ?? [])));
const details = object({
	id: string$2(),
	number: number(),
	title: string$2(),
	body: string$2(),
	state: string$2(),
	issueType: nullable(label),
	repository: object({ nameWithOwner: string$2() }),
	author: actor,
	assignees,
	labels: nullable(pageOf(label)),
	parent: nullish(identified),
	subIssues: optional$1(object({ nodes: array(identified) }))
});
const DETAILS = `id number title body state issueType { name } repository { nameWithOwner } author { ${ACTOR} } ${ASSIGNEES}
  labels(first: 50) { nodes { name } ${PAGE_INFO} }`;
function askIssue({ graph }, which, select, shape) {
	const place = typeof which === "number" ? { field: `issue(number: ${which})` } : {
		field: `node(id: ${literal(which)})`,
		atRoot: true
	};
	return graph.ask({
		...place,
		on: "Issue",
		select,
		shape: nullable(shape),
		purpose: READ_ISSUES,
		perRequest: 50,
		mayBeMissing: true
	});
}
async function loadIssue(github, which, withHierarchy) {
	const found = await askIssue(github, which, withHierarchy ? `${DETAILS} parent { id } subIssues(first: 100) { nodes { id } }` : DETAILS, details);
	if (!found) return null;
	const none = {
		nodes: [],
		pageInfo: {
			hasNextPage: false,
			endCursor: null
		}
	};
	const labels = await allPages(async (page) => {
		return (await askIssue(github, found.id, `labels(${page}) { nodes { name } pageInfo { hasNextPage endCursor } }`, object({ labels: pageOf(label) })))?.labels ?? none;
	}, found.labels ?? none);
	const { id, number, title, body, author, repository } = found;
	return {
		id,
		number,
		repository: repository.nameWithOwner.toLowerCase() === github.name.toLowerCase() ? null : repository.nameWithOwner,
		title,
		body,
		labels: labels.map(({ name }) => name),
		state: found.state === "OPEN" ? "open" : "closed",
		type: found.issueType?.name ?? null,
		author,
		assignees: found.assignees,
		parent: found.parent?.id ?? null,
		subIssues: found.subIssues?.nodes.map((each) => each.id) ?? []
	};
}
async function pullRequestLinks(github, number) {
	const found = await github.graph.ask({
		field: `pullRequest(number: ${number})`,
		on: "PullRequest",
		select: `${ASSIGNEES} closingIssuesReferences(first: 20) { nodes { id } ${PAGE_INFO} }`,
		shape: object({
			assignees,
			closingIssuesReferences: nullable(pageOf(identified))
		}),
		purpose: READ_ISSUES,
		perRequest: 60
	});
	const first = found.closingIssuesReferences ?? void 0;
	return {
		issues: (await pullRequestList(github, number, {
			name: "closingIssuesReferences",
			select: "id",
			item: identified,
			first
		})).map(({ id }) => id),
		assignees: found.assignees
	};
}
async function closedBetween({ graph }, what, after, until) {
	const item = object({
		number: number(),
		updatedAt: string$2(),
		closedAt: nullable(string$2())
	});
	const items = await allPages(async (page) => {
		const found = await graph.ask({
			field: `${what}(states: CLOSED, orderBy: { field: UPDATED_AT, direction: DESC }, ${page})`,
			on: what === "issues" ? "IssueConnection" : "PullRequestConnection",
			select: `nodes { number updatedAt closedAt } ${PAGE_INFO}`,
			shape: pageOf(item),
			purpose: what === "issues" ? READ_ISSUES : READ_PULL_REQUESTS,
			perRequest: 10
		});
		const hasNextPage = found.pageInfo.hasNextPage && found.nodes.every(({ updatedAt }) => updatedAt > after);
		return {
			...found,
			pageInfo: {
				...found.pageInfo,
				hasNextPage
			}
		};
	});
	const isInside = (time) => time !== null && time > after && (until === null || time <= until);
	return [...new Set(items.filter(({ closedAt }) => isInside(closedAt)).map(({ number }) => number))];
}
// packages/repository/src/github/triage.ts
const LABEL = {
	to: "label the pull request",
	needs: "pull-requests: write"
};
const READ = {
	to: "read labels and milestones",
	needs: "issues: read"
};
async function changeLabels({ api, path }, number, add, remove) {
	const url = `${path}/issues/${number}/labels`;
	if (add.length > 0) await api.write({
		method: "POST",
		url,
		data: { labels: add }
	}, array(unknown()), LABEL);
	for (const name of remove) await api.write({
		method: "DELETE",
		url: `${url}/${encodeURIComponent(name)}`
	}, unknown(), LABEL).catch((cause) => {
		if (!isTrouble(cause, "not-found")) throw cause;
	});
}
const milestone = object({
	number: number(),
	title: string$2(),
	dueOn: nullable(string$2())
});
function openMilestones({ graph }) {
	return allPages((page) => graph.ask({
		field: `milestones(states: OPEN, ${page})`,
		on: "MilestoneConnection",
		select: `nodes { number title dueOn } ${PAGE_INFO}`,
		shape: pageOf(milestone),
		purpose: READ,
		perRequest: 10
	}));
}
async function hasMilestone({ graph }, number) {
	return (await graph.ask({
		field: `pullRequest(number: ${number})`,
		on: "PullRequest",
		select: "milestone { number }",
		shape: object({ milestone: nullable(object({})) }),
		purpose: READ_PULL_REQUESTS,
		perRequest: 60
	})).milestone !== null;
}
async function setMilestone({ api, path }, number, { number: milestoneNumber }) {
	const request = {
		method: "PATCH",
		url: `${path}/issues/${number}`,
		data: { milestone: milestoneNumber }
	};
	await api.write(request, object({}), {
		...LABEL,
		to: "attach the milestone"
	});
}
// packages/repository/src/history.ts
function delegating(resolve, choose) {
	return {
		resolve,
		commits: async (from, to) => (await choose([from, to], true)).commits(from, to),
		reachable: async (tags, to, isEnough) => (await choose([to], true)).reachable(tags, to, isEnough),
		files: async (changes, folder) => (await choose([changes.at(-1)?.commit], true)).files(changes, folder),
		tree(commit) {
			const tree = choose([commit], false).then((history) => history.tree(commit));
			return {
				names: async (folder) => (await tree).names(folder),
				list: async (folder) => (await tree).list(folder),
				read: async (paths) => (await tree).read(paths)
			};
		}
	};
}
function combinedHistory(clone, remote) {
	return delegating(async (ref) => await clone.resolve(ref) ?? remote.resolve(ref), async (commits, deep) => {
		if (clone.isPartial || deep && clone.isShallow) return remote;
		return (await Promise.all(commits.map((commit) => !commit || clone.resolve(commit)))).every(Boolean) ? clone : remote;
	});
}
function offlineHistory(clone) {
	return delegating((ref) => clone.resolve(ref), async (_, deep) => {
		if (!deep || !clone.isShallow) return clone;
		throw setupFailure("shallow-clone", `this clone is shallow, so history is missing; run "git fetch --unshallow --tags", or set GITHUB_TOKEN to read it from GitHub`);
	});
}
// packages/repository/src/memory.ts
const ENOUGH_BYTES = 16 * 2 ** 20;
function stopHeapGrowingEagerly() {
	const young = (0, node_v8.getHeapSpaceStatistics)().find(({ space_name }) => space_name === "new_space");
	if (young && young.space_size >= ENOUGH_BYTES) (0, node_v8.setFlagsFromString)("--semi-space-growth-factor=1");
}
// packages/repository/src/workspace.ts
const CAUSES = {
	ENOENT: "there is no such file or folder",
	EISDIR: "it is a folder",
	ENOTDIR: "a part of its path is not a folder",
	EEXIST: "a part of its path is not a folder",
	EACCES: "permission is denied",
	EPERM: "permission is denied",
	EROFS: "the disk is read-only",
	ENOSPC: "the disk is full"
};
const scratch = Buffer.allocUnsafeSlow(65536);
function onDisk(verb, file, work) {
	try {
		return work();
	} catch (cause) {
		if (!(cause instanceof Error && "code" in cause)) throw cause;
		throw setupFailure(`cannot-${verb}`, `cannot ${verb} it: ${CAUSES[String(cause.code)] ?? cause.message}`, { file });
	}
}
function readPiece(descriptor) {
	for (;;) try {
		return node_fs.readSync(descriptor, scratch);
	} catch (cause) {
		if (cause.code !== "EAGAIN") throw cause;
		Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
	}
}
function readBytes(file, place) {
	return onDisk("read", file, () => {
		const descriptor = place === 0 ? 0 : node_fs.openSync(place, "r");
		try {
			const pieces = [];
			for (let size = 0;;) {
				const length = readPiece(descriptor);
				if (length === 0) return Buffer.concat(pieces);
				size += length;
				requireReadableSize(file, size);
				pieces.push(Buffer.from(scratch.subarray(0, length)));
			}
		} finally {
			if (place !== 0) node_fs.closeSync(descriptor);
		}
	});
}
function readUserFile(path) {
	return decode(path, readBytes(path, path === "-" ? 0 : path));
}
var Workspace = class {
	root;
	constructor(root) {
		this.root = onDisk("read", root, () => node_fs.realpathSync(root));
	}
	#locate(path) {
		const follow = (place) => node_fs.existsSync(place) ? node_fs.realpathSync.native(place) : (0, node_path.join)(follow((0, node_path.dirname)(place)), (0, node_path.relative)((0, node_path.dirname)(place), place));
		const real = follow((0, node_path.join)(this.root, path));
		if (isInsideRepository((0, node_path.relative)(this.root, real).replaceAll(node_path.sep, "/"))) return real;
		throw setupFailure("outside-repository", "this path leads outside the repository, so it is not used", { file: path });
	}
	#entries(folder) {
		const real = this.#locate(folder);
		if (!node_fs.existsSync(real) || !node_fs.statSync(real).isDirectory()) return [];
		return onDisk("read", folder, () => node_fs.readdirSync(real, { withFileTypes: true }));
	}
	async names(folder) {
		return this.#entries(folder).map((entry) => entry.name + (entry.isDirectory() ? "/" : ""));
	}
	async list(folder) {
		const mayBeConverted = [];
		const walk = (parent) => this.#entries(parent).flatMap((entry) => {
			const path = `${parent}/${entry.name}`;
			if (entry.isDirectory()) return walk(path);
			if (!entry.isFile()) return [{
				path,
				blob: "",
				isLink: true
			}];
			const bytes = onDisk("read", path, () => node_fs.readFileSync((0, node_path.join)(this.root, path)));
			const file = {
				path,
				blob: blobId(bytes),
				isLink: false
			};
			if (bytes.includes("\r\n") && !path.includes("\n")) mayBeConverted.push(file);
			return [file];
		});
		const files = walk(folder);
		if (mayBeConverted.length > 0) {
			const paths = mayBeConverted.map(({ path }) => `${path}\n`).join("");
			const ids = (await tryGit(this.root, ["hash-object", "--stdin-paths"], paths)).stdout.toString().split("\n");
			for (const [index, file] of mayBeConverted.entries()) file.blob = ids[index] || file.blob;
		}
		return files;
	}
	async read(paths) {
		const files = new Map();
		for (const path of paths) {
			const real = this.#locate(path);
			if (node_fs.existsSync(real)) files.set(path, decode(path, readBytes(path, real)));
		}
		return files;
	}
	apply(edits) {
		const writes = edits.flatMap(({ path, content }) => {
			const real = content && this.#locate(path);
			return real ? [{
				path,
				real,
				aside: `${real}.${process.pid}.tmp`,
				bytes: encode(path, content)
			}] : [];
		});
		const deletions = edits.filter(({ content }) => !content).map(({ path }) => ({
			path,
			real: (0, node_path.join)(this.#locate((0, node_path.dirname)(path)), (0, node_path.basename)(path))
		}));
		try {
			for (const { path, real, aside, bytes } of writes) onDisk("write", path, () => {
				node_fs.mkdirSync((0, node_path.dirname)(real), { recursive: true });
				node_fs.writeFileSync(aside, bytes, {
					flag: "wx",
					mode: node_fs.statSync(real, { throwIfNoEntry: false })?.mode
				});
			});
			for (const { path, real, aside } of writes) onDisk("write", path, () => node_fs.renameSync(aside, real));
		} finally {
			for (const { aside } of writes) if (node_fs.existsSync(aside)) node_fs.rmSync(aside);
		}
		for (const { path, real } of deletions) onDisk("write", path, () => node_fs.rmSync(real, { force: true }));
	}
};
// packages/parse/src/lines.ts
const LIST_MARKER = /^[ \t]*(?:[-*+]|\d{1,9}[.)])(?:[ \t]+|$)/;
const FENCE = /^(`{3,}(?=[^`]*$)|~{3,})/;
const CODE_SPAN_OR_COMMENT = /(?<![`\\])(`{1,5})(?!`).{1,500}?(?<!`)\1(?!`)|(?<!\\)<!--/g;
function indentOf(text) {
	return (/^[ \t]*/.exec(text)?.[0] ?? "").replaceAll("	", "    ").length;
}
function isListItem(text) {
	return LIST_MARKER.test(text);
}
function finderOf(source, pattern) {
	let found = -1;
	return (from) => {
		if (found < from) {
			pattern.lastIndex = from;
			found = pattern.exec(source)?.index ?? Number.POSITIVE_INFINITY;
		}
		return found;
	};
}
var Scanner = class {
	lines = [];
	unclosed = null;
	#fence = null;
	#commentEnd = 0;
	#itemIndent = 0;
	#folds = 0;
	#inPre = false;
	#nextCommentClose;
	#nextBlankLine;
	constructor(source) {
		this.#nextCommentClose = finderOf(source, /-->/g);
		this.#nextBlankLine = finderOf(source, /\n[ \t]*\r?\n/g);
	}
	read(raw, offset) {
		const number = this.lines.length + 1;
		const { kind, text } = this.#inFence(raw) ?? this.#outsideFence(raw, offset, number);
		this.lines.push({
			number,
			offset,
			text,
			kind,
			folded: this.#folds > 0
		});
	}
	#inFence(text) {
		const fence = this.#fence;
		if (!fence) return null;
		const content = text.trim();
		const leavesItem = content !== "" && indentOf(text) < fence.itemIndent;
		const closes = content.startsWith(fence.marker) && /^(`+|~+)$/.test(content) && indentOf(text) < fence.itemIndent + 4;
		if (closes || leavesItem) [this.#fence, this.unclosed] = [null, null];
		if (closes) return {
			kind: "fence-close",
			text
		};
		return leavesItem ? null : {
			kind: "code",
			text
		};
	}
	#outsideFence(raw, offset, number) {
		if (offset >= this.#commentEnd) {
			const block = this.#blockOpenedBy(raw, number);
			if (block) return {
				kind: block,
				text: raw
			};
		}
		const text = this.#withoutComments(raw, offset, number);
		if (text.trim() === "") return {
			kind: "comment",
			text: ""
		};
		if (text.includes("<")) this.#trackHtml(text);
		return {
			kind: "prose",
			text
		};
	}
	#blockOpenedBy(raw, number) {
		if (raw.trim() === "") return "blank";
		const previous = this.lines.at(-1)?.kind;
		const indent = indentOf(raw);
		if (this.#inPre || /^ {0,3}<pre[\s>]/i.test(raw)) {
			this.#inPre = !/<\/pre>/i.test(raw);
			return "code";
		}
		const marker = LIST_MARKER.exec(raw)?.[0];
		if (this.#itemIndent === 0 && indent >= 4 && previous !== "prose") return "code";
		if (marker) this.#itemIndent = marker.length;
		else if (indent < this.#itemIndent && (previous !== "prose" || /^\s*[#`~]/.test(raw))) this.#itemIndent = indent < 2 ? 0 : indent;
		const content = raw.slice(marker?.length ?? 0).trimStart();
		const fence = FENCE.exec(content)?.[1];
		if (fence) {
			this.#fence = {
				marker: fence,
				itemIndent: this.#itemIndent
			};
			if (this.#itemIndent === 0) this.unclosed = {
				what: "fence",
				line: number
			};
			return "fence-open";
		}
		return !marker && content.startsWith(">") ? "quote" : null;
	}
	#withoutComments(raw, offset, number) {
		let cursor = Math.max(0, this.#commentEnd - offset);
		if (!raw.includes("<!--")) return raw.slice(cursor);
		let kept = "";
		for (const { 0: token, index } of raw.matchAll(CODE_SPAN_OR_COMMENT)) {
			if (token !== "<!--" || index < cursor) continue;
			const close = this.#nextCommentClose(offset + index + 2);
			if (!(index < 40 && raw.slice(0, index).replace(LIST_MARKER, "").trim() === "") && close >= this.#nextBlankLine(offset + index)) continue;
			if (close === Number.POSITIVE_INFINITY) this.unclosed = {
				what: "comment",
				line: number
			};
			kept += raw.slice(cursor, index);
			this.#commentEnd = close + 3;
			cursor = this.#commentEnd - offset;
		}
		return kept + raw.slice(cursor);
	}
	#trackHtml(text) {
		for (const [, closing] of text.matchAll(/<(\/?)details\b/gi)) this.#folds = Math.max(0, this.#folds + (closing ? -1 : 1));
	}
};
function scanMarkdown(source) {
	const scanner = new Scanner(source);
	for (const { 1: raw = "", index } of source.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) if (index < source.length) scanner.read(raw, index);
	return {
		lines: scanner.lines,
		unclosed: scanner.unclosed
	};
}
function headingAt(lines, index) {
	const [before, line, after] = [
		lines[index - 1],
		lines[index],
		lines[index + 1]
	];
	if (line?.kind !== "prose") return null;
	const atx = /^ {0,3}(#{1,6})(?:[ \t]|$)/.exec(line.text);
	if (atx?.[1]) {
		const text = line.text.slice(atx[0].length).trim();
		return {
			level: atx[1].length,
			text: text.replace(/(?:^|[ \t])#{1,20}$/, "").trim(),
			height: 1
		};
	}
	const underline = after?.kind === "prose" ? /^ {0,3}(=+|-+)[ \t]*$/.exec(after.text)?.[1] : void 0;
	if (!underline || underline === "-" || isListItem(line.text) || indentOf(line.text) > 1) return null;
	if (isRule(line.text) || before?.kind === "prose" && isListItem(before.text)) return null;
	return {
		level: underline.startsWith("=") ? 1 : 2,
		text: line.text.trim(),
		height: 2
	};
}
function isRule(text) {
	return /^ {0,3}[-*_=]/.test(text) && /^(?:-{3,}|\*{3,}|_{3,}|={3,})$/.test(text.replace(/[ \t]/g, ""));
}
// packages/parse/src/changelog/dates.ts
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const MONTH = `(?<month>(?:${MONTHS.join("|")})[a-z]*)\\.?,?`;
const DAY = String.raw`(?<day>\d{1,2})(?:st|nd|rd|th)?,?`;
const SPELLINGS = [
	String.raw`(?<year>\d{4})[-/](?<month>\d{1,2})[-/](?<day>\d{1,2})`,
	String.raw`(?<day>\d{1,2})\.(?<month>\d{1,2})\.(?<year>\d{4})`,
	String.raw`${MONTH} ${DAY} (?<year>\d{4})`,
	String.raw`${DAY} ${MONTH} (?<year>\d{4})`
].map((source) => new RegExp(String.raw`\b${source}(?!\d)`, "i"));
function dateIn(text) {
	for (const spelling of SPELLINGS) {
		const { year, month = "", day = "" } = spelling.exec(text)?.groups ?? {};
		if (!year) continue;
		const date = `${year}-${(/^\d/.test(month) ? month : String(MONTHS.indexOf(month.slice(0, 3).toLowerCase()) + 1)).padStart(2, "0")}-${day.padStart(2, "0")}`;
		return new Date(date).toJSON()?.startsWith(date) ? date : null;
	}
	return null;
}
// packages/parse/src/changelog/outline.ts
const DOTTED = String.raw`\d+(?:\.\d+)+(?:[-.+]?[a-z0-9]+(?:[-.+][a-z0-9]+)*)?`;
const VERSION = new RegExp(String.raw`^(?:version |release )?v?(${DOTTED}|\d+(?= - \d{4}-\d\d-\d\d))(?![\w.]*\w)`, "i");
const DEFINITION = /^ {0,3}\[([^\]^][^\]]*)\]:[ \t]*<?([^\s>]+)>?(?:[ \t]+["'(].*)?[ \t]*$/;
function isDefinition({ kind, text }) {
	return kind === "prose" && DEFINITION.test(text);
}
function plainHeading(heading) {
	return heading.slice(0, 500).replace(/\]\([^)]*\)/g, "]").replace(/\]\[[^\]]*\]/g, "]").replace(/<[^>]*>|[*_`]/g, "").replace(/^(?::[\w+-]+:|[^\p{L}\p{N}])+/u, "").replace(/^([^[\]]*)\]/, "$1").replace(/\s+/g, " ").trim();
}
function isUnreleased(text, aboveAllReleases) {
	return /^unreleased\b/i.test(text) || aboveAllReleases && /^(?:tbd|dev)$/i.test(text);
}
function contentEndOf(lines, length) {
	const last = lines.findLastIndex((line) => line.kind !== "blank" && line.kind !== "comment" && !isDefinition(line));
	const closing = lines.slice(last + 1);
	return closing.some(isDefinition) ? closing.find(({ kind }) => kind !== "blank")?.offset ?? length : length;
}
function definitionsOf(lines) {
	const definitions = new Map();
	for (const { kind, text, number: line, offset: start } of lines) {
		const [, written, url = ""] = kind === "prose" && DEFINITION.exec(text) || [];
		const label = written?.toLowerCase();
		if (label && !definitions.has(label)) definitions.set(label, {
			label,
			url,
			text,
			line,
			start
		});
	}
	return definitions;
}
function dateBelow(lines, index) {
	const first = lines.slice(index, index + 3).find(({ kind }) => kind !== "blank");
	return dateIn(/^([_*])([^_*]{6,30})\1\s*$/.exec(first?.text ?? "")?.[2] ?? "");
}
function withPlainOpenings(text) {
	if (!text.includes("\xA0")) return text;
	return text.replace(/^[ \u00A0]*(?:#.*|[-*+]\u00A0+)?/gm, (opening) => opening.replaceAll("\xA0", " "));
}
function outlineChangelog(text, { lead = "", isRst = false } = {}) {
	const { lines, unclosed } = scanMarkdown(withPlainOpenings(isRst ? text.replace(/^[ \t]*[~`]{3,}/gm, (row) => "^".repeat(row.length)) : text));
	const contentEnd = contentEndOf(lines, text.length);
	const [sections, preamble] = [[], []];
	const plainLead = plainHeading(`${lead}0`).slice(0, -1);
	const read = (index, line, { text: written, level, height }) => {
		const heading = plainHeading(written);
		const previous = sections.at(-1);
		const bodyStart = lines[index + height]?.offset ?? text.length;
		const [, dotted] = VERSION.exec(heading.startsWith(plainLead) ? heading.slice(plainLead.length) : heading) ?? [];
		const version = dotted?.replace(/-\d{4}-\d\d-\d\d$/, "");
		const rest = version ? heading.slice(heading.indexOf(version) + version.length) : "";
		const isRemark = previous !== void 0 && level > previous.level && /^ \p{L}/u.test(rest);
		if (level > 3 || (version ? isRemark : !isUnreleased(heading, sections.length === 0))) {
			const inner = {
				title: written,
				level,
				line: line.number,
				start: line.offset,
				bodyStart
			};
			(previous?.headings ?? preamble).push(inner);
			return;
		}
		const above = lines[index - 1];
		const start = above && /^<a (?:name|id)=[^>]*>(?:<\/a>)?\s*$/.test(above.text) ? above.offset : line.offset;
		if (previous) previous.end = start;
		sections.push({
			version: version ?? null,
			date: version ? dateIn(rest) ?? dateBelow(lines, index + height) : null,
			yanked: /[[(]yanked[\])]/i.test(written) && version !== void 0,
			heading,
			written,
			level,
			line: line.number,
			start,
			bodyStart,
			end: Math.max(contentEnd, bodyStart),
			headings: []
		});
	};
	for (const [index, line] of lines.entries()) {
		const heading = line.kind === "prose" && indentOf(line.text) < 2 ? headingAt(lines, index) : null;
		if (heading) read(index, line, heading);
	}
	return {
		text,
		lines,
		preamble,
		sections,
		definitions: definitionsOf(lines),
		contentEnd,
		unclosed
	};
}
function linesBetween({ lines }, start, end) {
	const firstFrom = (offset) => {
		let [low, high] = [0, lines.length];
		while (low < high) {
			const middle = low + high >> 1;
			if ((lines[middle]?.offset ?? 0) < offset) low = middle + 1;
			else high = middle;
		}
		return low;
	};
	return lines.slice(firstFrom(start), firstFrom(end));
}
// packages/parse/src/changelog/body.ts
const BULLET = /^[ \t]*(?:[-*+]|\d{1,9}[.)])(?:[ \t]{1,4}|$)/;
function endOf({ offset }, text) {
	const lineBreak = /[\r\n]|$/g;
	lineBreak.lastIndex = offset;
	return lineBreak.exec(text)?.index ?? text.length;
}
function continues(block, width, line, isAfterBlank) {
	const isInCode = line.kind === "code" || line.kind === "fence-close";
	if (block.kind === "comment") return line.kind === "comment";
	if (block.kind !== "item") return block.kind === "text" && (isInCode || !(isAfterBlank || isListItem(line.text)));
	if (isInCode || indentOf(line.text) >= Math.min(width, 2)) return true;
	return !isAfterBlank && line.kind === "prose" && !isListItem(line.text);
}
function readLines(lines, text, level) {
	const body = {
		description: [],
		groups: []
	};
	let open = null;
	let blanks = 0;
	for (let index = 0; index < lines.length; index++) {
		const line = lines[index];
		if (line.kind === "blank" || isDefinition(line)) {
			blanks++;
			continue;
		}
		const group = body.groups.at(-1);
		const heading = indentOf(line.text) < 2 ? headingAt(lines, index) : null;
		index += (heading?.height ?? 1) - 1;
		const place = {
			line: line.number,
			start: line.offset,
			end: endOf(lines[index], text)
		};
		if (heading && (!group || heading.level <= Math.max(group.level, level + 1))) {
			body.groups.push({
				title: heading.text,
				level: heading.level,
				...place,
				bodyStart: place.end,
				blocks: []
			});
			open = null;
			continue;
		}
		if (open && !heading && continues(open.block, open.width, line, blanks > 0)) {
			const indent = Math.min(open.width, line.text.length - line.text.trimStart().length);
			open.block.text += `${blanks > 0 ? "\n\n" : "\n"}${line.text.slice(indent)}`;
			open.block.end = place.end;
		} else {
			const bullet = line.kind === "code" || isRule(line.text) ? void 0 : BULLET.exec(line.text)?.[0];
			const block = {
				kind: heading ? "heading" : bullet ? "item" : line.kind === "comment" ? "comment" : "text",
				text: heading?.text ?? line.text.slice(bullet?.length ?? 0),
				...place
			};
			(group?.blocks ?? body.description).push(block);
			open = {
				block,
				width: bullet?.length ?? 0
			};
		}
		if (group) group.end = place.end;
		blanks = 0;
	}
	return body;
}
function bodyOf(outline, span) {
	return readLines(linesBetween(outline, span.bodyStart, span.end), outline.text, span.level);
}
function parseBody(text) {
	return bodyOf(outlineChangelog(text), {
		bodyStart: 0,
		end: text.length,
		level: 2
	});
}
function withDefinitions(text, definitions) {
	if (definitions.size === 0) return text;
	const labels = [...text.matchAll(/\[([^[\]]+)\](?!\(|\[[^\]])/g)].map(([, label = ""]) => label.toLowerCase());
	const used = [...new Set(labels)].flatMap((label) => definitions.get(label)?.text.trim() ?? []);
	return used.length > 0 ? `${text}\n\n${used.join("\n")}` : text;
}
function withoutBlankEnds(text) {
	return text.replace(/^\s*\n/, "").trimEnd();
}
// packages/parse/src/changelog/faults.ts
function faultIf(isBroken, rule, line, message, fix) {
	return isBroken ? [{
		rule,
		line,
		message,
		...fix ? { fix } : {}
	}] : [];
}
function orderOf(version) {
	return parseVersion(version ?? "", {
		"short-tags": "accept",
		qualifiers: []
	})?.version;
}
function titleFaults({ preamble, lines }, { changelog }) {
	const [first] = preamble;
	const wanted = /^# +(.+)/.exec(changelog.start)?.[1] ?? "Changelog";
	const line = first?.line ?? lines.find(({ kind }) => kind !== "blank")?.number ?? 1;
	if (first?.level !== 1) return faultIf(true, "title", line, "the file has no title; start it with one", `# ${wanted}`);
	const message = `the title is ${quote(first.title)}; it must be ${quote(wanted)}`;
	return faultIf(first.title !== wanted, "title-text", line, message, `# ${wanted}`);
}
function firstMisplaced(items) {
	const ordered = items.filter(({ version }) => orderOf(version));
	return ordered.slice(1).map((item, index) => [item, ordered[index]]).find(([item, above]) => compareVersions(orderOf(item.version) ?? "", orderOf(above.version) ?? "") > 0);
}
function orderFaults({ sections, definitions }) {
	const firstLines = new Map(sections.toReversed().map(({ version, line }) => [version, line]));
	const [late, above] = firstMisplaced(sections) ?? [];
	const defined = [...definitions.values()].map(({ label, line }) => ({
		version: label.replace(/^v/, ""),
		line
	}));
	const isOfRelease = ({ version }) => firstLines.has(version);
	const firstOther = defined.find((each) => !isOfRelease(each) && each.version !== "unreleased");
	const lateDefinition = firstMisplaced(defined.filter(isOfRelease))?.[0] ?? defined.find((each) => isOfRelease(each) && firstOther && each.line > firstOther.line);
	return [
		...faultIf(sections.length === 0, "no-releases", 1, "there is no release and no Unreleased section; add one"),
		...faultIf(late, "latest-release-first", late?.line ?? 1, `${late?.version} stands below ${above?.version}; put the highest version first`),
		...faultIf(lateDefinition, "latest-definition-first", lateDefinition?.line ?? 1, `the link of ${lateDefinition?.version} is out of place; define the releases first, highest on top`),
		...sections.flatMap(({ version, line }, index) => [...faultIf(firstLines.get(version) !== line, "unique-release", line, `${version ?? "Unreleased"} has a section above already; merge the two`), ...faultIf(version === null && index > 0, "unreleased-first", line, "Unreleased must stand above every release")])
	];
}
function headingFaults(section, outline, isOldest) {
	const { version, heading, written, level, line } = section;
	const name = version ?? "Unreleased";
	const label = /^\[([^\]]+)\](?![([])/.exec(written)?.[1];
	const isInline = /^\[[^\]]+\]\(/.test(written);
	const isUndefined = label !== void 0 && !outline.definitions.has(label.toLowerCase());
	const ofAny = [...faultIf(level !== 2, "release-heading-depth", line, `${name} is a heading of level ${level}; use ##`), ...faultIf(isUndefined, "undefined-link", line, `[${label}] links nowhere; define it at the end of the file`)];
	if (version === null) return ofAny;
	const [, spelt, date] = /^(\S+)(?: - (\S+))?/.exec(heading) ?? [];
	const isDated = section.date !== null && date === section.date;
	const isSemver = spelt === version && parseVersion(version, {
		"short-tags": "refuse",
		qualifiers: []
	});
	return [
		...ofAny,
		...faultIf(!isSemver, "release-version", line, `${quote(spelt ?? "")} is no semantic version; write it like 1.4.0`),
		...faultIf(!isDated, "release-date", line, `${name} has no real date; write it as "${name} - YYYY-MM-DD"`),
		...faultIf(isDated && heading !== `${spelt} - ${date}`, "release-heading", line, `the heading of ${name} has more than its version and date; put the rest in a notice below`),
		...faultIf(!isOldest && !label && !isInline, "release-version-link", line, `${name} is no link; write [${name}]`),
		...faultIf(!isOldest && isInline, "release-version-link-reference", line, `the address of ${name} stands in its heading; define it at the end of the file`)
	];
}
// packages/parse/src/yaml-limits.ts
const MOST = LIMITS.yaml;
function excessIn({ stack }, aliases) {
	if (stack.length > MOST.nesting + 2) return `${count(MOST.nesting, "level")} of nesting`;
	if (aliases > MOST.aliases) return count(MOST.aliases, "alias", "aliases");
	const open = stack[stack.length - 1];
	return (open?.type === "block-map" || open?.type === "flow-collection" && open.start.source === "{") && open.items.length > MOST.keys ? `${count(MOST.keys, "key")} in one mapping` : void 0;
}
function tokensWithinLimits(text, { addNewLine }) {
	const parser = new import_dist.Parser(addNewLine);
	const refused = (limit) => ({
		tokens: [],
		aliases: 0,
		excess: {
			problem: `the YAML has more than ${limit}, which is the limit`,
			offset: parser.offset
		}
	});
	if (text.length > MOST.characters) return refused(count(MOST.characters, "character"));
	const tokens = [];
	let [aliases, previous] = [0, ""];
	addNewLine(0);
	for (const lexeme of new import_dist.Lexer().lex(text)) {
		if (lexeme.startsWith("*") && previous !== import_dist.CST.SCALAR) aliases++;
		previous = lexeme;
		for (const token of parser.next(lexeme)) tokens.push(token);
		const excess = excessIn(parser, aliases);
		if (excess) return refused(excess);
	}
	return {
		tokens: [...tokens, ...parser.end()],
		aliases
	};
}
const EXPANSION_FAULT = {
	problem: "the aliases of the YAML contain themselves, or multiply one another past the limit; write the values out",
	offset: 0
};
function expansionFault(root) {
	let room = MOST.expandedValues;
	const fits = (value, depth) => room-- > 0 && depth <= MOST.nesting && (typeof value !== "object" || value === null || Object.values(value).every((inner) => fits(inner, depth + 1)));
	return fits(root, 0) ? void 0 : EXPANSION_FAULT;
}
// packages/parse/src/yaml.ts
function locateIn(document, path) {
	let node = document.contents;
	let [offset, depth] = [0, 0];
	for (const key of path) {
		const pair = (0, import_dist.isMap)(node) ? node.items.find((item) => (0, import_dist.isScalar)(item.key) && String(item.key.value) === key) : null;
		const named = pair?.key ?? ((0, import_dist.isSeq)(node) && typeof key === "number" ? node.items[key] : null);
		if (!(0, import_dist.isNode)(named)) break;
		[offset, depth, node] = [
			named.range?.[0] ?? offset,
			depth + 1,
			pair ? pair.value : named
		];
	}
	return {
		offset,
		depth
	};
}
function syntaxFault(text, [first, second]) {
	const fault = first?.errors[0];
	const fence = fault ? text.search(/^```/m) : -1;
	if (fence >= 0) return {
		problem: "not valid YAML: this is a Markdown code fence; delete both its lines",
		offset: fence
	};
	const advice = fault?.code === "BLOCK_AS_IMPLICIT_KEY" ? "; put text that contains \": \" in quotes" : "";
	if (fault) return {
		problem: `not valid YAML: ${fault.message}${advice}`,
		offset: fault.pos[0]
	};
	return second && {
		problem: "not valid YAML: the file holds several documents",
		offset: second.range?.[0] ?? 0
	};
}
function plainValue(document, hasAliases) {
	try {
		const value = document.toJS();
		const fault = hasAliases ? expansionFault(value) : void 0;
		return fault ? {
			value: null,
			fault
		} : { value };
	} catch (cause) {
		const said = cause instanceof Error ? cause.message : String(cause);
		return {
			value: null,
			fault: cause instanceof RangeError || said.startsWith("Excessive alias count") ? EXPANSION_FAULT : {
				problem: `not valid YAML: ${said}`,
				offset: 0
			}
		};
	}
}
const STRUCTURAL_BLANKS = /^[ \u00A0]*(?:-[ \u00A0]+)*(?:[\w."'-]+:[ \u00A0]+)?|,\u00A0|(?<![ \u00A0])[ \u00A0]+$/gm;
function withPlainBlanks(text) {
	return text.includes("\xA0") ? text.replace(STRUCTURAL_BLANKS, (found) => found.replaceAll("\xA0", " ")) : text;
}
function parseYaml(file, typed, { uniqueKeys = true } = {}) {
	const text = withPlainBlanks(typed);
	const lineCounter = new import_dist.LineCounter();
	const lineAt = (offset) => Math.max(1, lineCounter.linePos(offset).line);
	const { tokens, aliases, excess } = tokensWithinLimits(text, lineCounter);
	const documents = [...new import_dist.Composer({
		uniqueKeys,
		merge: true,
		logLevel: "error"
	}).compose(tokens, true, text.length)];
	const document = documents[0];
	const unreadable = excess ?? syntaxFault(text, documents);
	const { value, fault } = unreadable ? {
		value: null,
		fault: unreadable
	} : plainValue(document, aliases > 0);
	const diagnostics = fault ? [error$1("invalid-yaml", fault.problem, {
		file,
		line: lineAt(fault.offset)
	})] : [];
	const locate = (path) => {
		const { offset, depth } = locateIn(document, path);
		return {
			line: lineAt(offset),
			depth
		};
	};
	return {
		file,
		value,
		locate,
		diagnostics,
		document,
		lineAt
	};
}
function validateYaml(yaml, schema, code) {
	if (yaml.diagnostics.length > 0) return { diagnostics: yaml.diagnostics };
	const { value, faults } = validate(schema, yaml.value ?? {});
	return {
		value,
		diagnostics: faults.map(({ path, message }) => error$1(code, message, {
			file: yaml.file,
			line: yaml.locate(path).line
		}))
	};
}
// packages/parse/src/changelog/unreleased.ts
function unreleasedOf({ sections }) {
	return sections.find(({ version }) => version === null);
}
function holdOf(outline, { unreleased: rules }) {
	const section = unreleasedOf(outline);
	const places = [[outline.preamble, outline.sections[0]?.start ?? outline.contentEnd], [section?.headings ?? [], section?.end ?? 0]];
	for (const [headings, limit] of places) {
		const held = headings.find(({ title }) => matchesAny(rules.held, plainHeading(title)));
		if (!held) continue;
		const end = headings.find(({ start, level }) => start > held.start && level <= held.level)?.start ?? limit;
		return {
			line: held.line,
			start: held.start,
			end,
			reason: outline.text.slice(held.bodyStart, end).trim()
		};
	}
	return null;
}
function writtenText({ text }, section, hold = null) {
	const { bodyStart, end } = section;
	return withoutBlankEnds((hold && hold.start >= bodyStart && hold.start < end ? text.slice(bodyStart, hold.start) + text.slice(hold.end, end) : text.slice(bodyStart, end)).replaceAll("\r\n", "\n"));
}
function declaredBump({ heading }) {
	const word = /^unreleased +\[([a-z-]+)\]$/i.exec(heading)?.[1]?.toLowerCase();
	return word === "no-release" ? "none" : BUMPS$2.find((bump) => bump !== "none" && bump === word);
}
function typeOfGroup(title, { unreleased, sections }) {
	const plain = plainHeading(title).replace(/:$/, "");
	const named = Object.entries(unreleased.types).find(([, patterns]) => matchesAny(patterns, plain))?.[0];
	const isNamed = (name) => plainHeading(name).toLowerCase() === plain.toLowerCase();
	return named ?? sections.find((rule) => [rule.title, ...rule.types].some(isNamed))?.types[0];
}
const BREAKING = /^\*\*(?:breaking(?: changes?)?|[^*]{1,100} \(breaking\))(?::\*\*|\*\*:)/i;
function notesOf$1(blocks, ofGroup, link) {
	let subheading = "";
	return blocks.flatMap(({ kind, text }) => {
		if (kind === "heading") subheading = `**${text}:** `;
		if (kind === "heading" || text.trim() === "") return [];
		const breaking = BREAKING.test(text) || BREAKING.test(subheading);
		return [{
			text: link(subheading + text.trim()),
			format: "markdown",
			...ofGroup,
			breaking
		}];
	});
}
function readWritten(text, definitions, config) {
	const { description, groups } = parseBody(text);
	const link = (part) => withDefinitions(part, definitions);
	const listsOthers = config.unreleased["other-groups"] === "entries";
	const isEntry = ({ kind }) => kind === "item" && listsOthers;
	const typed = groups.map((group) => ({
		...group,
		type: typeOfGroup(group.title, config)
	}));
	const prose = [...description.filter((block) => !isEntry(block) && block.text.trim() !== "").map((block) => block.kind === "item" ? text.slice(block.start, block.end) : block.text), ...typed.filter(({ type }) => !type && !listsOthers).map(({ start, end }) => text.slice(start, end))];
	const notes = typed.flatMap(({ type, title, blocks }) => type || listsOthers ? notesOf$1(blocks, type ? { type } : { scope: title }, link) : []);
	return {
		notes: [...notesOf$1(description.filter(isEntry), {}, link), ...notes],
		passage: link(prose.join("\n\n"))
	};
}
// packages/parse/src/changelog/content-faults.ts
const REFERENCE = /\[(?:[\w.-]+\/[\w.-]+)?#\d+\]|[(,] ?#\d+[,;)]|\[`(?:[\w./-]+@)?[0-9a-f]{7,40}`\]|\[[A-Z][A-Z0-9]+-\d+\]/;
const NOT_IMPERATIVE = /^(?!(?:embed|feed|seed|speed|shed|bring|ping|string|alias|focus|bias)\b)(?:[a-z]+(?:ed|ing|[^s\W]s)|the|an?|this|we|it|new|now)\b(?![-.:])/i;
const FUNDER = /^> Development of this release was .*(?:supported|made on a volunteer basis).* by .+\.$/m;
const SIGNATURE = "_Modifications made in this changeset do not add, remove or alter any behavior, dependency, API or functionality of the software. They only change non-functional parts of the repository, such as the README file or CI workflows._";
const isWritten = ({ kind }) => kind !== "comment";
const isItem = ({ kind }) => kind === "item";
function changeFaults({ text, line }, isReleased) {
	const words = text.replace(/^\*\*[^*]{1,100}\*\*:? */, "");
	const shown = quote(words.replace(/ \([[#].*/s, ""));
	return [...faultIf(isReleased && !REFERENCE.test(text.slice(-2e3)), "change-reference", line, `${shown} names no pull request or commit; end it with a link such as (#12)`), ...faultIf(NOT_IMPERATIVE.test(words), "change-mood", line, `${shown} should open with a verb such as Add or Fix`)];
}
function groupFaults(group, above, section, config) {
	const { title, level, line } = group;
	const names = config.unreleased.groups;
	const blocks = group.blocks.filter(isWritten);
	if (title === "") return faultIf(true, "group-heading", line, "this heading is empty; name the group");
	const rank = names.indexOf(title);
	const isKnown = names.length > 0 ? rank >= 0 : typeOfGroup(title, config) !== void 0;
	const isUnsorted = /^uncategorized$/i.test(title);
	const later = above.find((each) => rank >= 0 && names.indexOf(each.title) > rank);
	const stray = blocks.find((block) => !isItem(block));
	const name = quote(title);
	return [
		...faultIf(level !== 3, "group-heading", line, `${name} is a heading of level ${level}; use ###`),
		...faultIf(!isKnown && !isUnsorted && names.length > 0, "group-heading-type", line, `there is no group ${name}; accepted: ${names.join(", ")}`),
		...faultIf(isUnsorted && blocks[0], "no-uncategorized-changes", line, `move these to ${names.join(", ")}`),
		...faultIf(later, "group-order", line, `${name} stands below "${later?.title}"; the order is ${names.join(", ")}`),
		...faultIf(above.some((each) => each.title === title), "unique-group", line, `${name} is in this section twice; merge the two`),
		...faultIf(blocks.length === 0, "no-empty-group", line, `${name} is empty; add to it, or take it out`),
		...faultIf(isKnown && stray, "group-content", stray?.line ?? line, `${name} may hold a list and nothing else`),
		...isKnown ? blocks.filter(isItem).flatMap((item) => changeFaults(item, section.version !== null)) : []
	];
}
function contentFaults(section, { description, groups }, config) {
	const { version, line } = section;
	const loose = description.find(isItem);
	const isSorting = groups.some(({ title, blocks }) => /^uncategorized$/i.test(title) && blocks.length > 0);
	return [
		...faultIf(version !== null && groups.length === 0 && !description.some(isWritten), "no-empty-release", line, `${version} is empty; list its changes, or say in a notice why it has none`),
		...faultIf(loose, "no-uncategorized-changes", loose?.line ?? line, "this list is in no group; put a ### above it"),
		...groups.flatMap((group, index) => groupFaults(group, groups.slice(Math.max(0, index - 50), index), section, config)).filter(({ rule }) => !isSorting || rule !== "no-empty-group")
	];
}
function unreleasedFaults(section, { description, groups }, config) {
	const { funders, "no-release-signature": signature, "release-type": isDeclared } = config.unreleased;
	const { line } = section;
	const bump = declaredBump(section);
	const text = description.map((block) => block.text.replace(/[ \t\u00a0]+(?=\n|$)/g, "")).join("\n\n");
	const typed = groups.filter(({ title }) => typeOfGroup(title, config));
	const isSigned = typeof signature === "string" ? match(signature, text) : text.split("\n").includes(SIGNATURE);
	const isFunded = typeof funders === "string" ? match(funders, text) : FUNDER.test(text);
	return [
		...faultIf(isDeclared && !bump, "release-type", line, `${quote(section.written)} has no release type; end it with [major], [minor], [patch] or [no-release]`, "## Unreleased [minor]"),
		...faultIf(bump === "none" && signature && !isSigned, "no-release-signature", line, `a change without a release must say so in ${signature === true ? "this line" : `a line that matches ${signature}`}`, signature === true ? SIGNATURE : void 0),
		...faultIf(bump !== "none" && funders && !isFunded, "funder", line, `it names no funder; add a line ${funders === true ? "like this" : `that matches ${funders}`} above the groups`, funders === true ? "> Development of this release was supported by NAME." : void 0),
		...faultIf(bump !== "none" && !groups.some(({ blocks }) => blocks.some(isItem)), "no-changes", line, "it lists no change; add a list below the heading of a group"),
		...faultIf(description[0], "unreleased-text", description[0]?.line ?? line, "this is in no group; put a ### above it"),
		...faultIf(groups.length > 0 && typed.length === 0, "only-notes", line, `notes alone make no release; add a group for one of: ${Object.keys(config.unreleased.types).join(", ")}`)
	];
}
// packages/parse/src/changelog/validate.ts
function oldestOf(sections) {
	const ordered = sections.flatMap((section) => {
		const order = orderOf(section.version);
		return order ? [{
			section,
			order
		}] : [];
	});
	const [first] = ordered;
	return first && ordered.reduce((low, each) => compareVersions(each.order, low.order) <= 0 ? each : low).section;
}
function sectionFaults(outline, config) {
	const hold = holdOf(outline, config);
	const isHeld = ({ start }) => hold !== null && start >= hold.start && start < hold.end;
	const checked = outline.sections.filter(({ version }) => version === null || config.changelog.checked === "all");
	const oldest = oldestOf(checked);
	return [...faultIf(hold?.reason === "", "held-reason", hold?.line ?? 1, "the release is held; say why below this heading"), ...checked.flatMap((section) => {
		const { description, groups } = bodyOf(outline, section);
		const body = {
			description,
			groups: groups.filter((group) => !isHeld(group))
		};
		return [
			...headingFaults(section, outline, section === oldest),
			...section.version === null ? unreleasedFaults(section, body, config) : [],
			...contentFaults(section, body, config)
		];
	})];
}
function validateChangelog(file, outline, config) {
	const { unclosed } = outline;
	const heading = `## Unreleased${config.unreleased["release-type"] ? " [minor]" : ""}`;
	const name = file.replace(/^.*[/\\]/, "");
	return [
		...faultIf(name !== "CHANGELOG.md", "filename", 1, `the file is named ${name}; name it CHANGELOG.md`),
		...titleFaults(outline, config),
		...faultIf(unclosed, "unclosed-block", unclosed?.line ?? 1, `this ${unclosed?.what === "fence" ? "code block" : "comment"} hides the rest of the file; close it`),
		...faultIf(!unreleasedOf(outline), "unreleased-missing", outline.sections[0]?.line ?? 1, "there is no Unreleased section; add one above the releases", heading),
		...orderFaults(outline).filter(({ line }) => config.changelog.checked === "all" || outline.sections.some((section) => section.version === null && section.line === line)),
		...sectionFaults(outline, config)
	].flatMap(({ rule: code, ...fault }) => {
		const severity = config.changelog.rules[code] ?? "off";
		return severity === "off" ? [] : [{
			severity,
			code,
			file,
			...fault
		}];
	}).sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}
// packages/parse/src/conventional.ts
const PREFIX = /^([\w-]+)(?:\(([^()\n]*)\))?(!)?:[ \t]+(?=\S)/;
function parseConventional(text, types) {
	const [prefix, type, scope, bang] = PREFIX.exec(text) ?? [];
	if (!prefix || !type || !(bang && types.length > 0 || matchesAny(types, type))) return {
		breaking: false,
		text
	};
	return {
		type: type.toLowerCase(),
		...scope ? { scope } : {},
		breaking: bang !== void 0,
		text: text.slice(prefix.length)
	};
}
// packages/parse/src/title.ts
function unwrapRevert(title) {
	const [, verb, quoted] = /^(revert|reapply):? ["“](.+)["”]\.?$/i.exec(withoutNumbers(title)) ?? [];
	const inner = quoted ?? /^revert(?:\([^()]*\))?!?: (.+)$/i.exec(title)?.[1];
	return inner ? {
		inner,
		reversals: verb?.toLowerCase() === "reapply" ? 2 : 1
	} : null;
}
function parseTitle(title, types) {
	let [inner, reversals] = [title.replace(/\s+/g, " ").trim(), 0];
	const declaresBreaking = parseConventional(inner, types).breaking;
	for (let layer = unwrapRevert(inner); layer; layer = unwrapRevert(inner)) [inner, reversals] = [layer.inner, reversals + layer.reversals];
	if (reversals % 2 === 0) return {
		...parseConventional(reversals > 0 ? withoutNumbers(inner) : inner, types),
		format: "text"
	};
	return {
		text: `Revert "${parseConventional(inner, types).text}"`,
		type: "revert",
		breaking: declaresBreaking,
		format: "text"
	};
}
// packages/parse/src/claims.ts
function ownLines(text, worthScanning) {
	if (!worthScanning.test(text)) return [];
	return scanMarkdown(text).lines.flatMap((line) => line.kind === "prose" && !line.folded ? [line.text.trim()] : []);
}
function backportedNumbers(source, patterns) {
	if (patterns.length === 0) return [];
	const firstFound = (line) => patterns.map((pattern) => match(pattern, line.slice(0, 500))?.[1]).find(Boolean);
	const mentioned = source.body.split("\n").some((line) => /\d/.test(line) && firstFound(line.trim()));
	const numbers = [source.title, ...mentioned ? ownLines(source.body, /\d/) : []].flatMap((line) => firstFound(line)?.match(/\d{1,9}/g) ?? []).map(Number);
	return [...new Set(numbers)].filter((number) => number !== source.pr);
}
// packages/parse/src/config.ts
function blame(layers, { path, message }) {
	const places = layers.map((layer) => ({
		file: layer.file,
		...layer.locate(path)
	}));
	const deepest = Math.max(...places.map((place) => place.depth));
	const inList = path.findIndex((key) => typeof key === "number");
	const place = places.findLast(({ depth }) => depth >= (inList > 0 ? Math.min(inList, deepest) : deepest));
	return error$1("invalid-config", message, place ? {
		file: place.file,
		line: place.line
	} : {});
}
function resolveConfig(layers, furtherFaults) {
	failOnErrors("setup", layers.flatMap((layer) => layer.diagnostics));
	const { value, faults } = validate(configSchema, layers.map((layer) => layer.value).reduce(overlay, {}));
	const diagnostics = (value ? furtherFaults(value) : faults).map((fault) => blame(layers, fault));
	if (value && diagnostics.length === 0) return value;
	throw new Failure("setup", diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)));
}
// node_modules/.pnpm/smol-toml@1.9.1/node_modules/smol-toml/dist/error.js
function getLineColFromPtr(string, ptr) {
	let lines = string.slice(0, ptr).split(/\r?\n/);
	return [lines.length, lines.pop().length + 1];
}
function makeCodeBlock(string, line, column) {
	let lines = string.split(/\r?\n/);
	let codeblock = "";
	let numberLen = (Math.log10(line + 1) | 0) + 1;
	for (let i = line - 1; i <= line + 1; i++) {
		let l = lines[i - 1];
		if (!l) continue;
		codeblock += i.toString().padEnd(numberLen, " ");
		codeblock += ":  ";
		codeblock += l;
		codeblock += "\n";
		if (i === line) {
			codeblock += " ".repeat(numberLen + column + 2);
			codeblock += "^\n";
		}
	}
	return codeblock;
}
var TomlError = class TomlError extends Error {
	line;
	column;
	codeblock;
	constructor(message, options) {
		const [line, column] = getLineColFromPtr(options.toml, options.ptr);
		const codeblock = makeCodeBlock(options.toml, line, column);
		super(`Invalid TOML document: ${message}\n\n${codeblock}`, options);
		this.line = line;
		this.column = column;
		this.codeblock = codeblock;
	}
	static x(message, ctx, ptr) {
		throw new TomlError(message, {
			toml: ctx.s,
			ptr: ptr ?? ctx.p
		});
	}
};
// node_modules/.pnpm/smol-toml@1.9.1/node_modules/smol-toml/dist/primitive.js
function parseString(ctx) {
	let startPtr = ctx.p;
	let c = ctx.s.charCodeAt(ctx.p++);
	let first = c;
	let isLiteral = c === 39;
	let isMultiline = c === ctx.s.charCodeAt(ctx.p) && c === ctx.s.charCodeAt(ctx.p + 1);
	if (isMultiline) {
		if ((c = ctx.s.charCodeAt(ctx.p += 2)) === 10) ctx.p++;
		else if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) ctx.p += 2;
	}
	let parsed = "";
	let sliceStart = ctx.p;
	let state = 0;
	for (; ctx.p < ctx.s.length; ctx.p++) {
		c = ctx.s.charCodeAt(ctx.p);
		if (isMultiline && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)) state = state && 3;
		else if (c < 32 && c !== 9 || c === 127) TomlError.x("control characters are not allowed in strings", ctx);
		else if ((!state || state === 3) && c === first && (!isMultiline || ctx.s.charCodeAt(ctx.p + 1) === first && ctx.s.charCodeAt(ctx.p + 2) === first)) {
			if (isMultiline) {
				if (ctx.s.charCodeAt(ctx.p + 3) === first) ctx.p++;
				if (ctx.s.charCodeAt(ctx.p + 3) === first) ctx.p++;
			}
			if (!state) {
				let s = ctx.s.slice(sliceStart, ctx.p);
				parsed = parsed ? parsed + s : s;
			}
			ctx.p += isMultiline ? 3 : 1;
			return parsed;
		} else if (!state) {
			if (!isLiteral && c === 92) {
				parsed += ctx.s.slice(sliceStart, sliceStart = ctx.p);
				state = 1;
			}
		} else if (state === 1) {
			if (c === 120 || c === 117 || c === 85) {
				let errPtr = ctx.p++ - 1;
				let value = 0;
				let len = c === 120 ? 2 : c === 117 ? 4 : 8;
				for (let j = 0; j < len; j++, ctx.p++) {
					let hex = ctx.s.charCodeAt(ctx.p);
					let digit = hex >= 48 && hex <= 57 ? hex - 48 : hex >= 65 && hex <= 70 ? hex - 65 + 10 : hex >= 97 && hex <= 102 ? hex - 97 + 10 : -1;
					if (digit < 0) TomlError.x("invalid non-hex character in unicode escape", ctx);
					value = value << 4 | digit;
				}
				if (value < 0 || value > 1114111 || value >= 55296 && value <= 57343) TomlError.x("invalid unicode escape", ctx, errPtr);
				parsed += String.fromCodePoint(value);
				sliceStart = ctx.p--;
				state = 0;
			} else if (isMultiline && (c === 32 || c === 9)) state = 2;
			else {
				if (c === 98) parsed += "\b";
				else if (c === 116) parsed += "	";
				else if (c === 110) parsed += "\n";
				else if (c === 102) parsed += "\f";
				else if (c === 114) parsed += "\r";
				else if (c === 101) parsed += "\x1B";
				else if (c === 34) parsed += "\"";
				else if (c === 92) parsed += "\\";
				else TomlError.x("unrecognised escape sequence", ctx);
				sliceStart = ctx.p + 1;
				state = 0;
			}
		} else if (c !== 32 && c !== 9) {
			if (state === 2) TomlError.x("invalid escape: only line-ending whitespace may be escaped", ctx, sliceStart);
			state = !isLiteral && c === 92 ? 1 : 0;
			sliceStart = ctx.p;
		}
	}
	TomlError.x("unfinished string", ctx, startPtr);
}
// node_modules/.pnpm/smol-toml@1.9.1/node_modules/smol-toml/dist/date.js
let DATE_TIME_RE = /^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i;
var TomlDate = class TomlDate extends Date {
	#hasDate = false;
	#hasTime = false;
	#offset = null;
	constructor(date, fasttype, unsafeDelim) {
		let hasDate = true;
		let hasTime = true;
		let offset = "Z";
		let c;
		if (typeof date === "string") {
			if (fasttype) prep: {
				if (fasttype < 3) {
					if (+date.slice(11, 13) > 23) {
						date = "";
						break prep;
					}
					if (fasttype === 2) {
						offset = null;
						date += "Z";
					} else if ((c = date.charCodeAt(date.length - 1)) !== 90 && c !== 122) offset = date.slice(date.length - 6);
					if (unsafeDelim) date = date.slice(0, 10) + "T" + date.slice(11);
				} else if (fasttype === 4) date = +date.slice(0, 2) > 23 ? "" : `0000-01-01T${date}Z`;
				hasDate = fasttype !== 4;
				hasTime = fasttype !== 3;
			}
			else {
				let match = date.match(DATE_TIME_RE);
				if (match) {
					if (!match[1]) {
						hasDate = false;
						date = `0000-01-01T${date}`;
					}
					hasTime = !!match[2];
					hasTime && date[10] === " " && (date = date.replace(" ", "T"));
					if (match[2] && +match[2] > 23) date = "";
					else {
						offset = match[3] || null;
						if (!offset && hasTime) date += "Z";
					}
				} else date = "";
			}
		}
		super(date);
		if (!isNaN(this.getTime())) {
			this.#hasDate = hasDate;
			this.#hasTime = hasTime;
			this.#offset = offset;
		}
	}
	isDateTime() {
		return this.#hasDate && this.#hasTime;
	}
	isLocal() {
		return !this.#hasDate || !this.#hasTime || !this.#offset;
	}
	isDate() {
		return this.#hasDate && !this.#hasTime;
	}
	isTime() {
		return this.#hasTime && !this.#hasDate;
	}
	isValid() {
		return this.#hasDate || this.#hasTime;
	}
	toISOString() {
		let iso = super.toISOString();
		if (this.isDate()) return iso.slice(0, 10);
		if (this.isTime()) return iso.slice(11, 23);
		if (this.#offset === null) return iso.slice(0, -1);
		if (this.#offset === "Z" || this.#offset === "z") return iso;
		let offset = +this.#offset.slice(1, 3) * 60 + +this.#offset.slice(4, 6);
		offset = this.#offset[0] === "-" ? offset : -offset;
		return new Date(this.getTime() - offset * 6e4).toISOString().slice(0, -1) + this.#offset;
	}
	static wrapAsOffsetDateTime(jsDate, offset = "Z") {
		let date = new TomlDate(jsDate);
		date.#offset = offset;
		return date;
	}
	static wrapAsLocalDateTime(jsDate) {
		let date = new TomlDate(jsDate);
		date.#offset = null;
		return date;
	}
	static wrapAsLocalDate(jsDate) {
		let date = new TomlDate(jsDate);
		date.#hasTime = false;
		date.#offset = null;
		return date;
	}
	static wrapAsLocalTime(jsDate) {
		let date = new TomlDate(jsDate);
		date.#hasDate = false;
		date.#offset = null;
		return date;
	}
};
// node_modules/.pnpm/smol-toml@1.9.1/node_modules/smol-toml/dist/extract.js
function isDigit(char, base = 10) {
	return base === 16 ? char > 47 && char < 58 || char > 64 && char < 71 || char > 96 && char < 103 : char > 47 && char < 48 + base;
}
function isEndOfValue(char, delim) {
	return char === 32 || char === 9 || char === 10 || char === 13 || delim && (char === delim || char === 44) || char === 35;
}
function extractValue(ctx, end) {
	let errPtr = ctx.p;
	let c = ctx.s.charCodeAt(ctx.p);
	if (c === 91 || c === 123) {
		ctx.d-- || TomlError.x("document contains excessively nested structures. aborting.", ctx);
		let value = c === 91 ? parseArray(ctx) : parseInlineTable(ctx);
		ctx.d++;
		return value;
	}
	if (c === 34 || c === 39) return parseString(ctx);
	if (c === 116) {
		if (ctx.s.charCodeAt(++ctx.p) !== 114 || ctx.s.charCodeAt(++ctx.p) !== 117 || ctx.s.charCodeAt(++ctx.p) !== 101) TomlError.x("invalid value", ctx, errPtr);
		return ctx.p++, true;
	}
	if (c === 102) {
		if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 108 || ctx.s.charCodeAt(++ctx.p) !== 115 || ctx.s.charCodeAt(++ctx.p) !== 101) TomlError.x("invalid value", ctx, errPtr);
		return ctx.p++, false;
	}
	if (c === 43 || c === 45) return parseNumber(ctx, ctx.p, ctx.s.charCodeAt(++ctx.p), 44 - c, end);
	if (ctx.s.charCodeAt(ctx.p + 4) === 45 && ctx.s.charCodeAt(ctx.p + 7) === 45) return parseDate(ctx, c, end);
	if (ctx.s.charCodeAt(ctx.p + 2) === 58) return parseTime(ctx, c, end);
	return parseNumber(ctx, ctx.p, c, 0, end);
}
function parseNumber(ctx, startPtr, startChr, sign, endChr) {
	let c = startChr;
	let state = 0;
	let hasUnderscores = false;
	if (c === 105) {
		if (ctx.s.charCodeAt(++ctx.p) !== 110 || ctx.s.charCodeAt(++ctx.p) !== 102) TomlError.x("invalid value", ctx, startPtr);
		return ctx.p++, (sign || 1) / 0;
	}
	if (c === 110) {
		if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 110) TomlError.x("invalid value", ctx, startPtr);
		return ctx.p++, NaN;
	}
	if (c === 48) {
		if (++ctx.p >= ctx.s.length || isEndOfValue(c = ctx.s.charCodeAt(ctx.p), endChr)) return ctx.bi === true ? 0n : 0;
		if (!sign) {
			if (c === 120) return parseIntegerBaseN(ctx, startPtr, 16, endChr);
			else if (c === 98) return parseIntegerBaseN(ctx, startPtr, 2, endChr);
			else if (c === 111) return parseIntegerBaseN(ctx, startPtr, 8, endChr);
		}
		if (c === 46) state = 2;
		else if (c === 101 || c === 69) state = 4;
		else TomlError.x("illegal leading zero", ctx, startPtr);
	} else if (!isDigit(c)) TomlError.x("invalid value", ctx, startPtr);
	while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
		if (!state) state = 1;
		if (c === 95) {
			if (!(state & 1)) TomlError.x("illegal underscore", ctx);
			state += 11;
			hasUnderscores = true;
		} else if (state === 1 && c === 46) state = 2;
		else if ((state === 1 || state === 3) && (c === 101 || c === 69)) state = 4;
		else if (state === 4 && (c === 43 || c === 45)) state = 6;
		else if (!isDigit(c)) TomlError.x(`illegal character in numeric literal`, ctx);
		else if (state > 9) state -= 11;
		else if (!(state & 1)) state++;
	}
	if (!state) {
		let val = (startChr - 48) * (sign || 1);
		return ctx.bi === true ? BigInt(val) : val;
	}
	if (!(state & 1)) TomlError.x("unfinished numeric value", ctx, startPtr);
	let str = ctx.s.slice(startPtr, ctx.p);
	if (hasUnderscores) str = str.replaceAll("_", "");
	return state > 1 ? parseFloat(str) : parseInteger(ctx, str, 10, startPtr);
}
function parseIntegerBaseN(ctx, startPtr, base, endChr) {
	let c, underscore = 1;
	while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) if (c === 95) {
		if (underscore & 1) TomlError.x("illegal underscore", ctx);
		underscore = 3;
	} else if (!isDigit(c, base)) TomlError.x(`illegal character in numeric literal`, ctx);
	else if (underscore & 1) underscore--;
	if (underscore & 1) TomlError.x("unfinished numeric value", ctx);
	let str = ctx.s.slice(startPtr + 2, ctx.p);
	if (underscore) str = str.replaceAll("_", "");
	return parseInteger(ctx, str, base, startPtr);
}
function parseInteger(ctx, str, base, startPtr) {
	if (ctx.bi !== true) int: {
		let val = parseInt(str, base);
		if (!Number.isSafeInteger(val)) {
			if (ctx.bi) break int;
			TomlError.x("integer value cannot be represented losslessly", ctx, startPtr);
		}
		return val;
	}
	return base === 10 ? BigInt(str) : BigInt((base === 2 ? "0b" : base === 8 ? "0o" : "0x") + str);
}
function parseDate(ctx, c, endChr) {
	let startPtr = ctx.p++, unsafeSeparator;
	if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++))) return parseNumber(ctx, ctx.p = startPtr, c, 0, endChr);
	ctx.p += 5;
	if (!isDigit(ctx.s.charCodeAt(ctx.p++))) TomlError.x("invalid date-time: date part is malformed", ctx, startPtr);
	if (ctx.p >= ctx.s.length || ((c = ctx.s.charCodeAt(ctx.p)) !== 32 || (unsafeSeparator = true, !isDigit(ctx.s.charCodeAt(ctx.p + 1)))) && c !== 84 && c !== 116) return readDate(ctx, ctx.s.slice(startPtr, ctx.p), 3, false, startPtr);
	if (ctx.s.charCodeAt(ctx.p += 3) !== 58) TomlError.x("invalid date-time: time part is malformed", ctx, startPtr);
	if (ctx.s.charCodeAt(ctx.p += 3) === 58) ctx.p += 3;
	if (ctx.s.charCodeAt(ctx.p) === 46) while (isDigit(ctx.s.charCodeAt(++ctx.p)));
	if (c = ctx.s.charCodeAt(ctx.p)) {
		if (c === 90 || c === 122) return readDate(ctx, ctx.s.slice(startPtr, ++ctx.p), 1, unsafeSeparator, startPtr, "[+00:00]");
		if (c === 43 || c === 45) return readDate(ctx, ctx.s.slice(startPtr, ctx.p += 6), 1, unsafeSeparator, startPtr, !ctx.ld && "[" + ctx.s.slice(ctx.p - 6, ctx.p) + "]");
	}
	return readDate(ctx, ctx.s.slice(startPtr, ctx.p), 2, unsafeSeparator, startPtr);
}
function parseTime(ctx, c, endChr) {
	let start = ctx.p;
	if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(++ctx.p))) return parseNumber(ctx, --ctx.p, c, 0, endChr);
	if (ctx.s.charCodeAt(ctx.p += 4) === 58) ctx.p += 3;
	if (ctx.s.charCodeAt(ctx.p) === 46) while (isDigit(ctx.s.charCodeAt(++ctx.p)));
	return readDate(ctx, ctx.s.slice(start, ctx.p), 4, false, start);
}
function readDate(ctx, str, type, unsafeDelim, errPtr, temporalSuffix) {
	if (ctx.ld) {
		let date = new TomlDate(str, type, unsafeDelim);
		if (!date.isValid()) TomlError.x("invalid date", ctx, errPtr);
		return date;
	}
	try {
		if (temporalSuffix) str += temporalSuffix;
		switch (type) {
			case 1: return Temporal.ZonedDateTime.from(str);
			case 2: return Temporal.PlainDateTime.from(str);
			case 3: return Temporal.PlainDate.from(str);
			case 4: return Temporal.PlainTime.from(str);
		}
	} catch (e) {
		TomlError.x(e instanceof Error ? e.message : "" + e, ctx, errPtr);
	}
}
// node_modules/.pnpm/smol-toml@1.9.1/node_modules/smol-toml/dist/util.js
function skipComment(ctx) {
	for (; ctx.p < ctx.s.length; ctx.p++) {
		let c = ctx.s.charCodeAt(ctx.p);
		if (c === 10) break;
		if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) {
			ctx.p++;
			break;
		}
		if (c < 32 && c !== 9 || c === 127) TomlError.x("control characters are not allowed in comments", ctx);
	}
}
function skipVoid(ctx, banNewLines, banComments) {
	let c;
	while (ctx.p < ctx.s.length) {
		while (ctx.p < ctx.s.length && ((c = ctx.s.charCodeAt(ctx.p)) === 32 || c === 9 || !banNewLines && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10))) ctx.p++;
		if (banComments || c !== 35) break;
		skipComment(ctx);
	}
}
// node_modules/.pnpm/smol-toml@1.9.1/node_modules/smol-toml/dist/struct.js
function parseKey(ctx, end = 61) {
	let startPtr;
	let state = 0;
	let parsed = [];
	let sliceStart;
	let c = ctx.s.charCodeAt(startPtr = ctx.p);
	do
		if (c === end) {
			if (!state) TomlError.x("unexpected end of key", ctx);
			if (state === 1) parsed.push(ctx.s.slice(sliceStart, ctx.p));
			return ctx.p++, parsed;
		} else if (c === 46) {
			if (!state) TomlError.x("illegal empty bare key", ctx);
			if (state === 1) parsed.push(ctx.s.slice(sliceStart, ctx.p));
			state = 0;
		} else if (!state && (c === 34 || c === 39)) {
			if (c === ctx.s.charCodeAt(ctx.p + 1) && c === ctx.s.charCodeAt(ctx.p + 2)) TomlError.x("illegal quoted key: multiline strings are not allowed", ctx);
			parsed.push(parseString(ctx));
			state = 2;
			ctx.p--;
		} else if (c === 32 || c === 9) {
			if (state === 1) {
				parsed.push(ctx.s.slice(sliceStart, ctx.p));
				state = 2;
			}
		} else if (state === 2 || c < 48 && c !== 45 || c > 57 && c < 65 || c > 90 && c < 97 && c !== 95 || c > 122) TomlError.x("illegal character in key", ctx);
		else if (!state) {
			state = 1;
			sliceStart = ctx.p;
		}
	while (c = ctx.s.charCodeAt(++ctx.p));
	TomlError.x("incomplete key-value: cannot find end of key", ctx, startPtr);
}
function parseInlineTable(ctx) {
	let startPtr = ctx.p++;
	let res = Object.create(null);
	let seen = new Set();
	let c;
	while (ctx.p < ctx.s.length) {
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p)) === 125) {
			ctx.p++;
			return res;
		}
		let k;
		let t = res;
		let hasOwn = false;
		let errPtr = ctx.p;
		let key = parseKey(ctx);
		for (let i = 0; i < key.length; i++) {
			if (i) t = hasOwn ? t[k] : t[k] = Object.create(null);
			k = key[i];
			if ((hasOwn = Object.hasOwn(t, k)) && (typeof t[k] !== "object" || seen.has(t[k]))) TomlError.x("trying to redefine an already defined value", ctx, errPtr);
			let unsafe = k === "__proto__";
			if (ctx.uk && (unsafe || k === "constructor")) {
				t = ctx.uk !== 1 && TomlError.x("document contains an unsafe property", ctx, errPtr);
				break;
			}
			if (!hasOwn && unsafe) Object.defineProperty(t, k, {
				enumerable: true,
				configurable: true,
				writable: true
			});
		}
		if (hasOwn) TomlError.x("trying to redefine an already defined value", ctx, errPtr);
		skipVoid(ctx, true, true);
		let value = extractValue(ctx, 125);
		if (t && typeof (t[k] = value) === "object") seen.add(value);
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p++)) === 125) return res;
		if (c !== 44) TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
	}
	TomlError.x("unfinished table", ctx, startPtr);
}
function parseArray(ctx) {
	let startPtr = ctx.p++;
	let res = [];
	let c;
	while (ctx.p < ctx.s.length) {
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p)) === 93) {
			ctx.p++;
			return res;
		}
		res.push(extractValue(ctx, 93));
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p++)) === 93) return res;
		if (c !== 44) TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
	}
	TomlError.x("unfinished array", ctx, startPtr);
}
// node_modules/.pnpm/smol-toml@1.9.1/node_modules/smol-toml/dist/parse.js
function peekTable(ctx, key, table, meta, type) {
	let t = table;
	let m = meta;
	let k;
	let hasOwn = false;
	let state;
	for (let i = 0; i < key.length; i++) {
		if (i) {
			t = hasOwn ? t[k] : t[k] = Object.create(null);
			m = (state = m[k]).c;
			if (type === 0 && (state.t === 1 || state.t === 2)) return null;
			if (state.t === 2) {
				let l = t.length - 1;
				t = t[l];
				m = m[l].c;
			}
		}
		k = key[i];
		if ((hasOwn = Object.hasOwn(t, k)) && m[k]?.t === 0 && m[k]?.d) return null;
		if (!hasOwn) {
			let unsafe = k === "__proto__";
			if (ctx.uk && (unsafe || k === "constructor")) return false;
			if (unsafe) {
				Object.defineProperty(t, k, {
					enumerable: true,
					configurable: true,
					writable: true
				});
				Object.defineProperty(m, k, {
					enumerable: true,
					configurable: true,
					writable: true
				});
			}
			m[k] = {
				t: i < key.length - 1 && type === 2 ? 3 : type,
				d: false,
				i: 0,
				c: Object.create(null)
			};
		}
	}
	state = m[k];
	if (state.t !== type && !(type === 1 && state.t === 3)) return null;
	if (type === 2) {
		if (!state.d) {
			state.d = true;
			t[k] = [];
		}
		t[k].push(t = Object.create(null));
		state.c[state.i++] = state = {
			t: 1,
			d: false,
			i: 0,
			c: Object.create(null)
		};
	}
	if (state.d) return null;
	state.d = true;
	if (type === 1) t = hasOwn ? t[k] : t[k] = Object.create(null);
	else if (type === 0 && hasOwn) return null;
	return [
		k,
		t,
		state.c
	];
}
function validateTablePeek(ctx, peek, ptr) {
	if (peek === null || ctx.uk === 2) TomlError.x(peek === null ? "trying to redefine an already defined table or value" : "document contains an unsafe property", ctx, ptr);
}
function parse(toml, options = {}) {
	let ctx = {
		s: toml,
		p: 0,
		d: options.maxDepth ?? 1e3,
		bi: options.integersAsBigInt ?? false,
		ld: options.useLegacyDate ?? true,
		uk: options.unsafeKeyBehaviour === "throw" ? 2 : options.unsafeKeyBehaviour === "drop" ? 1 : 0
	};
	let res = Object.create(null);
	let meta = Object.create(null);
	let tmp;
	let skipping = false;
	let tbl = res;
	let m = meta;
	if (toml.charCodeAt(0) === 65279) ctx.p++;
	skipVoid(ctx);
	while (ctx.p < toml.length) {
		if (toml.charCodeAt(ctx.p) === 91) {
			let isTableArray = toml.charCodeAt(++ctx.p) === 91;
			tmp = ctx.p += +isTableArray;
			skipping = false;
			let k = parseKey(ctx, 93);
			if (isTableArray) {
				if (toml.charCodeAt(ctx.p) !== 93) TomlError.x("expected end of table array declaration", ctx);
				ctx.p++;
			}
			let p = peekTable(ctx, k, res, meta, isTableArray ? 2 : 1);
			if (!p) {
				validateTablePeek(ctx, p, tmp);
				skipping = true;
			} else {
				m = p[2];
				tbl = p[1];
			}
		} else {
			tmp = ctx.p;
			let p = peekTable(ctx, parseKey(ctx), tbl, m, 0);
			if (!p && !skipping) validateTablePeek(ctx, p, tmp);
			skipVoid(ctx, true, true);
			let v = extractValue(ctx, void 0);
			if (p && !skipping) p[1][p[0]] = v;
		}
		skipVoid(ctx, true);
		if (ctx.p < toml.length && (tmp = toml.charCodeAt(ctx.p)) !== 10 && (tmp !== 13 || toml.charCodeAt(ctx.p + 1) !== 10)) TomlError.x("each key-value declaration must be followed by an end-of-line", ctx);
		skipVoid(ctx);
	}
	return res;
}
// packages/parse/src/foreign/reader.ts
function parseToml(file, text) {
	try {
		return parse(text);
	} catch (cause) {
		if (!(cause instanceof TomlError)) throw cause;
		const problem = cause.message.split("\n")[0]?.replace("Invalid TOML document: ", "");
		throw new Failure("setup", [error$1("invalid-toml", `not valid TOML: ${problem}`, {
			file,
			line: cause.line
		})]);
	}
}
function toolTable(file, text, name) {
	const { tool } = parseToml(file, text);
	return isMapping(tool) ? tool[name] : void 0;
}
function requireValid(file, text, schema, value) {
	const result = validate(schema, value);
	if (result.value !== void 0) return result.value;
	const lines = text.split("\n");
	throw new Failure("setup", result.faults.map(({ path, message }) => {
		const line = lines.findIndex((each) => each.trimStart().replace(/^(?:- |\[+)?"?/, "").startsWith(String(path[0]))) + 1;
		return error$1("invalid-config", message, line > 0 ? {
			file,
			line
		} : { file });
	}));
}
function requireValidYaml(file, text, schema) {
	const { value, diagnostics } = validateYaml(parseYaml(file, text), schema, "invalid-config");
	if (value === void 0) throw new Failure("setup", diagnostics);
	return value;
}
function joinPaths(...parts) {
	const steps = parts.flatMap((part) => part?.split("/") ?? []).filter((step) => step !== "" && step !== ".");
	const path = [];
	for (const step of steps) if (step === ".." && path.length > 0 && path.at(-1) !== "..") path.pop();
	else path.push(step);
	return path.join("/");
}
function fromFormatString(template, variables) {
	const literal = (brace) => brace === "{{" ? "{{=| |=}}{|={{ }}=|" : "}";
	return template.replace(/\{\{|\}\}|\{(\w+)\}/g, (found, name) => name === void 0 ? literal(found) : Object.hasOwn(variables, name) ? `{{${variables[name]}}}` : found);
}
function definedOnly(values) {
	return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== void 0));
}
// packages/parse/src/footers.ts
const FOOTER = /^(?:[\w-]+|BREAKING CHANGE)(?:: | #)/;
function hasBreakingFooter(lines, isMeant) {
	return lines.some((line, index) => {
		if (line.kind !== "prose" || !/^BREAKING[ -]CHANGE: +\S/.test(line.text)) return false;
		const previous = lines[index - 1];
		return (previous?.kind !== "prose" || FOOTER.test(previous.text) || /^#/.test(previous.text)) && isMeant(line.text);
	});
}
function closedIssueNumbers(body) {
	const found = scanMarkdown(body).lines.filter(({ kind }) => kind === "prose").flatMap(({ text }) => [...text.matchAll(/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):?\s*#\s*([1-9]\d{0,8})\b/gi)]);
	return [...new Set(found.map(([, number]) => Number(number)))];
}
// packages/parse/src/note-text.ts
const TRAILING_GROUP = /(?:^|[ \t])\{([^{}`\n]{1,300})\}$/;
function splitAtCommas(list) {
	return list.split(",").flatMap((label) => label.trim() || []);
}
function byPattern(text, attributes, pattern) {
	const [onFence, inText] = [attributes, text].map((each) => matchAll(pattern, each)[0]);
	const found = onFence ?? inText;
	return {
		text: (inText ? text.slice(0, inText.index) + text.slice(inText.index + inText[0].length) : text).trim(),
		labels: splitAtCommas(found?.groups?.label ?? found?.[1] ?? ""),
		doubts: []
	};
}
function byTrailingGroup(text, known, mode) {
	const guessFor = (label) => label.length > 3 ? nearest(label, plainOnly(known)) : void 0;
	for (const end of mode === "off" ? [] : new Set([
		text.length,
		text.indexOf("\n\n"),
		text.indexOf("\n")
	])) {
		const head = text.slice(0, Math.max(end, 0)).trimEnd();
		const [group, inside] = head.endsWith("}") && TRAILING_GROUP.exec(head) || [];
		if (!group || !inside) continue;
		const labels = splitAtCommas(inside);
		const unknown = labels.filter((label) => !matchesAny(known, label));
		if (mode !== "known" || unknown.length < labels.length) {
			const advice = (label) => guessFor(label) ? `; did you mean "${guessFor(label)}"?` : "";
			const doubts = unknown.map((label) => `no section takes the label ${quote(label)}${advice(label)}`);
			return {
				text: head.slice(0, -group.length).trimEnd() + text.slice(end),
				labels,
				doubts
			};
		}
		const guess = labels.map(guessFor).find(Boolean);
		if (guess) return {
			text,
			labels: [],
			doubts: [`${quote(group.trim())} is printed as text; did you mean the label "${guess}"?`]
		};
	}
	const missing = `${quote(text)} has no labels of its own; end it with a group such as {${plainOnly(known).at(0)}}`;
	return {
		text,
		labels: [],
		doubts: mode === "expected" ? [missing] : []
	};
}
function parseNoteText(written, vocabulary, rules, attributes = "") {
	const { text, labels, doubts } = rules["label-pattern"] ? byPattern(written, attributes, rules["label-pattern"]) : byTrailingGroup(written.trim(), vocabulary.labels, rules["label-groups"]);
	return {
		note: {
			...parseConventional(text, vocabulary.types),
			labels,
			format: "markdown"
		},
		doubts
	};
}
// packages/parse/src/fragments/fragment.ts
function unknownType(found, types, place, spell) {
	const guess = types.find((type) => type.toLowerCase() === found.toLowerCase()) ?? nearest(found, types);
	const advice = guess ? `did you mean "${guess}"? Accepted: ${types.join(", ")}` : suggest(found, types);
	return error$1("invalid-fragment", `unknown type ${quote(found)}; ${advice}`, {
		...place,
		fix: spell(guess ?? types[0] ?? "")
	});
}
// packages/parse/src/fragments/prefixed-lines.ts
const CLOSING_LINK = / \(\[#\d+\]\([^()\s]+\)\)$/;
function excessOf(text, most) {
	const { length } = [...text];
	return most !== void 0 && length > most ? `the text has ${length} characters, ${length - most} more than the ${most} allowed` : null;
}
function readPrefixedLines({ path, text, config, vocabulary }) {
	const notes = [];
	const diagnostics = [];
	let type;
	for (const [index, line] of text.split("\n").entries()) {
		const place = {
			file: path,
			line: index + 1
		};
		if (/^(?:---|\.\.\.)\s*$/.test(line)) continue;
		const [prefix, item] = [/^(\w+):\s*$/.exec(line)?.[1], /^\s*-\s*(\S.*)$/.exec(line)?.[1]?.trimEnd()];
		const excess = item && excessOf(item.replace(CLOSING_LINK, ""), config.fragments["max-length"]);
		if (prefix) {
			type = prefix.toLowerCase();
			if (!vocabulary.types.includes(type)) diagnostics.push(unknownType(prefix, vocabulary.types, place, (guess) => `${guess}:`));
		} else if (excess) diagnostics.push(error$1("invalid-fragment", `${excess}; shorten it`, place));
		else if (item && type) notes.push({
			text: item,
			format: "markdown",
			type
		});
		else if (!/^\s*(?:#|$)/.test(line)) {
			const expected = type ? "an entry such as \"- Add export\"" : `a type such as "${vocabulary.types[0]}:"`;
			diagnostics.push(error$1("invalid-fragment", `found ${quote(line)} where ${expected} belongs`, place));
		}
	}
	if (notes.length + diagnostics.length === 0) diagnostics.push(error$1("invalid-fragment", "the fragment has no entry", {
		file: path,
		line: 1
	}));
	return {
		notes,
		diagnostics
	};
}
// packages/parse/src/note-blocks.ts
const ONE_LINE_ITEM = /^[-*+] (?=[\p{L}`])(?!```)/u;
function dedent(text, columns) {
	return columns === 0 ? text : text.replace(new RegExp(`\n(?: {0,${columns - 1}}\t| {1,${columns}})`, "g"), "\n");
}
function withoutCommonIndent(lines) {
	const common = lines.reduce((least, line) => line.trim() === "" ? least : Math.min(least, indentOf(line)), 8);
	return dedent(`\n${lines.join("\n")}`, common).trim();
}
function isTask(text) {
	return /^\[[ xX]\]\s/.test(text);
}
function upToEndOfList(section, { "ends-at": end, paragraphs }, standsAlone) {
	if (end === "heading") return section;
	const start = section.findIndex(({ kind }) => kind !== "blank");
	const isOutside = ({ kind, text }, index) => kind !== "blank" && indentOf(text) < 2 && !isListItem(text) && (index === start ? !paragraphs && !standsAlone(text) : end === "unindented-line" || section[index - 1]?.kind === "blank");
	const stop = section.findIndex(isOutside);
	return stop < 0 ? section : section.slice(0, stop);
}
function readNoteBlocks(section, rules, standsAlone) {
	const filled = section.filter((line) => line.kind !== "blank");
	if (filled.every((line) => ONE_LINE_ITEM.test(line.text))) return {
		passages: filled.map(({ text, number }) => ({
			text: text.slice(2).trim(),
			line: number,
			marker: text.charAt(0)
		})),
		passedOver: []
	};
	const source = section.map((line) => line.text).join("\n");
	const blocks = markdownBlocks(source).children;
	const cut = (first, last = first) => ({
		text: dedent(source.slice(spanOf(first).start, spanOf(last).end), (first.position?.start.column ?? 1) - 1).trim(),
		line: section[(first.position?.start.line ?? 1) - 1]?.number ?? 1
	});
	const cutItem = (item) => {
		const passage = item.children[0] && cut(item.children[0], item.children.at(-1));
		const marker = /^[-*+]/.exec(source.charAt(spanOf(item).start))?.[0] ?? "-";
		return passage && !isTask(passage.text) ? [{
			...passage,
			marker
		}] : [];
	};
	const items = blocks.flatMap((block) => block.type === "list" ? block.children.flatMap(cutItem) : []);
	const paragraphs = blocks.filter((block) => block.type === "paragraph");
	const lead = blocks[0]?.type === "list" && items.length > 0 ? void 0 : paragraphs[0];
	const found = (passages, used) => {
		const definitions = blocks.filter((block) => block.type === "definition");
		const withDefinitions = ({ text, ...rest }) => {
			return {
				text: [text, ...definitions.filter(({ identifier }) => text.toLowerCase().includes(`[${identifier}]`)).map((definition) => cut(definition).text)].join("\n\n"),
				...rest
			};
		};
		const passedOver = paragraphs.filter((paragraph) => paragraph !== used).map((paragraph) => cut(paragraph));
		return {
			passages: passages.map(withDefinitions),
			passedOver
		};
	};
	if (!lead || (items.length > 0 || !rules.paragraphs) && !standsAlone(cut(lead).text)) return found(items);
	let end = blocks.indexOf(lead);
	while (blocks[end + 1]?.type === "code") end++;
	return found([cut(lead, blocks[end])], lead);
}
function notesIn(text) {
	return text.split("\n").every((line) => /^(?:[-*+] |\s|$)/.test(line)) && /^[-*+] /.test(text) ? text.split(/^[-*+] /m).flatMap((item) => item.replace(/^ {2}/gm, "").trim() || []) : [text];
}
function nestedUnderFirstItem(text) {
	const list = text.replace(/^( *)\* /gm, "$1- ");
	if (!list.startsWith("- ")) return list;
	const second = list.indexOf("\n- ");
	const end = second < 0 ? list.length : second;
	return list.slice(2, end).replace(/\n {2}/g, "\n") + list.slice(end);
}
// packages/parse/src/note-sections.ts
function bareLabel(text) {
	if (text.length > 200) return text;
	return text.replace(/^(?::[\w+-]+:|[^\p{L}\p{N}`"'[<(])+/u, "").replace(/(?:[*_:\s\p{Extended_Pictographic}]|\uFE0F)+$/u, "").replace(/\s+/g, " ");
}
function openingAt(lines, index, headings) {
	const line = lines[index];
	if (line?.kind !== "prose" || isListItem(line.text) || indentOf(line.text) > 3) return null;
	const heading = headingAt(lines, index);
	const text = heading?.text ?? line.text.trim();
	const opening = {
		level: heading?.level ?? 7,
		height: heading?.height ?? 1
	};
	const [, label, inline] = /^([^:]{1,60}):[*_]{0,2}\s+(\S.*)$/.exec(text) ?? [];
	if (label && inline && matchesAny(headings, bareLabel(label))) return /^(?:<?https?:\/\/\S+|\[[^\]]*\]\(\S+\)\.?)$/.test(inline) ? null : {
		...opening,
		inline
	};
	return matchesAny(headings, bareLabel(text)) || matchesAny(headings, line.text.trim()) ? opening : null;
}
function looksLikeHeading(text) {
	return /^(?:(\*\*|__)[^*_]{1,80}\1:?|\p{L}[\p{L} ]{0,30}:)\s*$/u.test(text);
}
function findNoteSections(lines, headings, typeOfGroup) {
	const sections = [];
	if (headings.length === 0) return sections;
	let open = null;
	const start = (section, level, grouped) => {
		sections.push(section);
		return {
			section,
			level,
			filled: section.lines.length > 0,
			inline: section.lines.length > 0,
			grouped
		};
	};
	for (let index = 0, line = lines[0]; line; line = lines[++index]) {
		const opening = openingAt(lines, index, headings);
		if (opening) {
			open = start({
				line: line.number,
				lines: opening.inline ? [{
					...line,
					text: opening.inline
				}] : []
			}, opening.level, false);
			index += opening.height - 1;
			continue;
		}
		if (!open || line.kind === "comment") continue;
		const atMargin = line.kind === "prose" && indentOf(line.text) < 2;
		const heading = atMargin ? headingAt(lines.slice(index, index + (open.filled ? 2 : 1)), 0) : null;
		const pseudoHeading = atMargin && looksLikeHeading(line.text);
		const type = heading || pseudoHeading ? typeOfGroup(bareLabel(heading?.text ?? line.text)) : void 0;
		const isDeeper = (heading?.level ?? 0) > open.level;
		if (type && (pseudoHeading || open.level === 7 || isDeeper) || isDeeper && (open.grouped || !open.filled)) {
			open = start({
				line: line.number,
				type,
				lines: []
			}, open.level, true);
			index += (heading?.height ?? 1) - 1;
		} else if (heading || pseudoHeading && (open.filled || open.level === 7 && /^[*_]/.test(line.text)) || open.inline && line.kind === "blank" || atMargin && (isRule(line.text) || /^<\/?details\b/i.test(line.text))) {
			if (isDeeper) open.section.cutAt = line.number;
			open = null;
		} else {
			open.section.lines.push(line);
			open.filled ||= line.kind !== "blank";
		}
	}
	return sections;
}
function findNoteFences(lines, names) {
	return lines.flatMap((line, index) => {
		const [, name, attributes = ""] = line.kind === "fence-open" && /^[^`~]*[`~]{3,}\s*([\w-]+)(.*)/.exec(line.text) || [];
		if (!name || !matchesAny(names, name)) return [];
		const content = [];
		for (let at = index + 1; lines[at]?.kind === "code"; at++) content.push(lines[at]?.text ?? "");
		return [{
			text: withoutCommonIndent(content),
			line: line.number,
			attributes: attributes.trim(),
			isIndented: indentOf(line.text) > 0
		}];
	});
}
// packages/parse/src/written.ts
function comparable(line) {
	return line.replace(/\s+/g, " ").trim();
}
function templateLinesOf(templates) {
	const lines = templates.flatMap((template) => scanMarkdown(template).lines);
	return new Set(lines.flatMap(({ kind, text }) => kind === "prose" || kind === "code" ? comparable(text) || [] : []));
}
function says(text, words) {
	const line = comparable(text.slice(0, 300)).replace(/^[-*+] /, "");
	const bare = line.replace(/^[*_`"'(<[]+|[*_`"')>\].!]+$/g, "");
	return matchesAny(words, line) || bare !== line && matchesAny(words, bare);
}
var Finder = class {
	diagnostics = [];
	#context;
	#rules;
	constructor(context) {
		this.#context = context;
		this.#rules = context.config.description;
	}
	#isKeyword = (text) => says(text, this.#rules.none) || says(text, this.#rules["use-title"]);
	#isLeftOver(text) {
		const { templateLines } = this.#context;
		return templateLines.size > 0 && templateLines.has(comparable(text)) && !this.#isKeyword(text);
	}
	inFence({ text, line, attributes, isIndented }) {
		if (isIndented && !this.#rules["indented-fences"]) {
			this.diagnostics.push(error$1("indented-fence", "this block is indented, and so is not read; move both fences to the margin", { line }));
			return [];
		}
		const visible = scanMarkdown(text).lines.filter((each) => each.kind !== "comment" && !this.#isLeftOver(each.text)).map((each) => each.text).join("\n").trim();
		return (this.#rules["fenced-lists"] === "nest" ? [nestedUnderFirstItem(visible)] : notesIn(visible)).map((note) => ({
			text: note,
			line: line + 1,
			attributes
		}));
	}
	trimmed(section) {
		const isDropped = ({ kind, text }) => kind === "prose" && (this.#isLeftOver(text) || matchesAny(this.#rules["skip-lines"], text.trim()));
		const kept = section.lines.filter((each) => !isDropped(each));
		return {
			...section,
			lines: upToEndOfList(kept, this.#rules, this.#isKeyword)
		};
	}
	inSection({ lines, type, cutAt }) {
		if (cutAt) this.diagnostics.push(notice$1("text-not-printed", "the notes end at this heading; to print what follows, start the notes with a sub-heading too", { line: cutAt }));
		const blocks = readNoteBlocks(lines, this.#rules, this.#isKeyword);
		for (const passage of blocks.passedOver) {
			const message = `${quote(passage.text)} is not printed; make it a list item, or indent it under one`;
			this.diagnostics.push(notice$1("text-not-printed", message, { line: passage.line }));
		}
		return blocks.passages.map((passage) => ({
			...passage,
			type
		}));
	}
	inSummary({ lines }) {
		let isIgnored = false;
		return lines.flatMap(({ text, number }) => {
			const group = /^[-*+] .*?\*\*(.+?):?\*\*/.exec(text)?.[1];
			if (group) isIgnored = matchesAny(this.#rules.summaries["ignore-groups"], group);
			const [, marker, item] = /^ {2,}([-*+]) (.+)/.exec(text) ?? [];
			return marker && item && !isIgnored ? [{
				text: item,
				marker,
				line: number
			}] : [];
		});
	}
};
function matchesOf(pattern, lines) {
	const text = lines.map((line) => line.text).join("\n");
	let [line, counted] = [0, 0];
	return matchAll(pattern, text).map((found) => {
		line += text.slice(counted, found.index).split("\n").length - 1;
		counted = found.index;
		return {
			text: found.groups?.summary ?? found[1] ?? found[0],
			line,
			attributes: ""
		};
	});
}
function tooComplex(excess, line) {
	return error$1("note-too-complex", `the notes have more than ${excess}, which is the limit; shorten them`, { line });
}
function textOf(block) {
	return "lines" in block ? block.lines.map(({ text }) => text).join("\n") : block.text;
}
function findWritten(lines, context) {
	const { config } = context;
	const rules = config.description;
	const finder = new Finder(context);
	const typeOfGroup = (heading) => everyRule(config).find((rule) => matchesAny([rule.title, ...rule.types], heading))?.types[0];
	const fences = rules.pattern ? matchesOf(rules.pattern, lines) : findNoteFences(lines, rules.fences);
	const fenceLines = new Set(fences.map(({ line }) => line));
	const sections = (rules.pattern ? [] : findNoteSections(lines, rules.headings, typeOfGroup)).filter((section) => !section.lines.some(({ number }) => fenceLines.has(number)));
	const blocks = [...fences, ...sections.map((section) => finder.trimmed(section))].sort((a, b) => a.line - b.line).slice(0, rules.blocks === "first" ? 1 : void 0);
	const line = blocks[0]?.line ?? null;
	const refused = (excess) => ({
		written: [],
		line,
		diagnostics: [tooComplex(excess, line ?? 1)]
	});
	const summaries = blocks.length > 0 ? [] : findNoteSections(lines, rules.summaries.headings, () => void 0);
	const ofAll = blockExcess([...blocks, ...summaries].map(textOf).join("\n"));
	if (ofAll) return refused(ofAll);
	const written = [...blocks.flatMap((block) => "lines" in block ? finder.inSection(block) : finder.inFence(block)), ...summaries.flatMap((summary) => finder.inSummary(summary))].filter(({ text }) => text.trim() !== "");
	const ofOne = written.map(({ text }) => markdownExcess(text)).find(Boolean);
	return ofOne ? refused(ofOne) : {
		written,
		line,
		diagnostics: finder.diagnostics
	};
}
// packages/parse/src/prefixed-section.ts
function parsePrefixedSection(lines, { config, vocabulary, templateLines }) {
	const { headings, none } = config.description;
	const [heading, skip, example] = [
		plainOnly(headings)[0],
		plainOnly(none)[0],
		`- ${vocabulary.types.at(-1)}: Say what changes`
	];
	const headingOf = ({ kind, text }) => kind === "prose" ? /^ {0,3}(#{2,3} .*)/.exec(text)?.[1]?.trim() : void 0;
	const start = lines.findIndex((line) => headingOf(line)?.startsWith("## ") && headings.includes(headingOf(line)?.slice(3) ?? ""));
	const description = {
		notes: [],
		optOut: null,
		breaking: false,
		line: lines[start]?.number ?? null,
		diagnostics: []
	};
	const fail = (code, message, place) => description.diagnostics.push(error$1(code, `${code.split("-").map(capitalise).join(" ")}: ${message}`, place));
	if (start < 0) {
		fail("invalid-changelog-heading", `the description needs the heading "## ${heading}", in just this spelling`, { fix: `## ${heading}\n\n${example}` });
		return description;
	}
	const end = lines.findIndex((line, index) => index > start && headingOf(line));
	const written = lines.slice(start + 1, end < 0 ? void 0 : end).filter(({ text }) => !/^\s*(?:#|$)/.test(text) && (!templateLines.has(comparable(text)) || matchesAny(none, text.replace(/^\s*-/, "").trim())));
	const texts = written.map(({ text }) => text);
	const overLimit = blockExcess(texts.join("\n")) ?? texts.map(markdownExcess).find(Boolean);
	if (overLimit) return {
		...description,
		diagnostics: [tooComplex(overLimit, description.line ?? 1)]
	};
	if (written.length === 0) fail("empty-changelog-section", `add an entry, or "- ${skip}" if users will not notice this change`, {
		line: description.line ?? 1,
		fix: example
	});
	for (const { text: whole, number: line } of written) {
		const [, hyphen, prefix = "", rest = ""] = /^(-?)\s*([^:]*):?(.*)/.exec(whole.trim()) ?? [];
		const [type, text] = [prefix.trim().toLowerCase(), rest.trim()];
		const excess = excessOf(text, config.fragments["max-length"]);
		if (!hyphen) fail("changelog-entry-missing-hyphen", `${quote(whole.trim())} must start with "-"`, {
			line,
			fix: `- ${whole.trim().replace(/^[*+]\s*/, "")}`
		});
		else if (matchesAny(none, type)) {
			if (written.length === 1) description.optOut = `- ${type}`;
			else fail("invalid-additional-prefix-with-skip-entry-option", `"${type}" must stand alone; delete it or the other lines`, { line });
		} else if (!vocabulary.types.includes(type)) fail("invalid-prefix", `found ${quote(prefix)}; ${suggest(type, [...vocabulary.types, skip ?? ""])}`, {
			line,
			fix: example
		});
		else if (text === "") fail("empty-entry-description", `say after "${type}:" what changes`, {
			line,
			fix: `- ${type}: Say what changes`
		});
		else if (excess) fail("entry-too-long", excess, { line });
		else description.notes.push({
			text: capitalise(text),
			format: "markdown",
			type,
			seeTitle: false
		});
	}
	return description;
}
// packages/parse/src/description.ts
function parseDescription(body, byBot, context) {
	const rules = context.config.description;
	const scan = scanMarkdown(body.replaceAll("\xA0", " "));
	const lines = byBot ? scan.lines.filter((line) => !line.folded) : scan.lines;
	if (rules.syntax === "prefixed-lines") return parsePrefixedSection(lines, context);
	const { written, line, diagnostics } = findWritten(lines, context);
	const notes = [];
	const nones = [];
	for (const passage of written) {
		const { note, doubts } = parseNoteText(passage.text, context.vocabulary, rules, passage.attributes);
		const place = { line: passage.line };
		if (matchesAny(rules.blank, note.text)) continue;
		if (says(note.text, rules.none)) nones.push(passage);
		else if (note.text === "" || says(note.text, rules.placeholders)) {
			const message = `${quote(passage.text)} is a placeholder; say what changes for users, or delete it`;
			diagnostics.push(error$1("placeholder", message, place));
		} else {
			const type = note.type ?? passage.type;
			diagnostics.push(...doubts.map((doubt) => warning$1("unknown-label", doubt, place)));
			notes.push({
				...note,
				...passage.marker ? { marker: passage.marker } : {},
				...type ? { type } : {},
				seeTitle: says(note.text, rules["use-title"])
			});
		}
	}
	for (const none of notes.length > 0 ? nones : []) {
		const message = `${quote(none.text)} stands beside a real note, which is printed; delete one of the two`;
		diagnostics.push(warning$1("none-beside-note", message, { line: none.line }));
	}
	if (scan.unclosed && written.length === 0) {
		const [what, close] = scan.unclosed.what === "fence" ? ["code block", "```"] : ["comment", "-->"];
		const message = `this ${what} is never closed, so nothing below it counts; close it`;
		diagnostics.push(warning$1(`unclosed-${scan.unclosed.what}`, message, {
			line: scan.unclosed.line,
			fix: close
		}));
	}
	const optOut = lines.find(({ kind, text }) => kind === "prose" && matchesAny(rules["skip-lines"], text.trim()))?.text ?? (notes.length === 0 ? nones[0]?.text : void 0);
	const isFooter = (text) => !context.templateLines.has(comparable(text)) && !says(text.replace(/^[^:]*:/, ""), [
		...rules.none,
		...rules.placeholders,
		"no"
	]);
	return {
		notes,
		optOut: optOut?.trim() ?? null,
		breaking: hasBreakingFooter(lines, isFooter),
		line,
		diagnostics
	};
}
// packages/parse/src/foreign/antsibull.ts
const settings$6 = object({
	notesdir: nullish(word, "fragments"),
	sections: nullish(array(tuple([word, word], "a pair of key and title"), "a list")),
	prelude_section_name: nullish(word),
	prelude_section_title: nullish(word),
	trivial_section_name: optional$1(nullable(word), "trivial"),
	keep_fragments: nullish(flag, false),
	ignore_other_fragment_extensions: nullish(flag, false),
	changes_file: nullish(word, "changelog.yaml"),
	changelog_filename_template: nullish(word, "../CHANGELOG.rst"),
	output_formats: nullish(listOf$1(word), ["rst"]),
	title: nullish(text$2)
});
const BUMPS$1 = {
	major_changes: { bump: "major" },
	breaking_changes: { breaking: true },
	removed_features: { bump: "major" },
	minor_changes: { bump: "minor" },
	deprecated_features: { bump: "minor" }
};
const readAntsibull = (file, text) => {
	const found = requireValidYaml(file, text, settings$6);
	const beside = (path) => joinPaths(file, "..", path);
	const stem = beside(found.changelog_filename_template).replace(/\.(?:rst|md)$/, "");
	const [main = "rst", second] = ["rst", "md"].filter((format) => found.output_formats.includes(format));
	const trivial = found.trivial_section_name ? [{
		title: "Trivial",
		types: [found.trivial_section_name],
		hidden: true
	}] : [];
	const announcements = [{
		title: "New Plugins",
		types: ["plugin"],
		bump: "minor"
	}, {
		title: "New Objects",
		types: ["object"],
		bump: "minor"
	}].map((section) => ({
		...section,
		sections: [{
			title: "{value}",
			fallback: true,
			"split-by": "scope"
		}]
	}));
	const title = `${found.title ?? "Collection"} Release Notes`;
	return definedOnly({
		sections: found.sections ? [
			...found.sections.map(([key, heading]) => ({
				title: heading,
				types: [key],
				...BUMPS$1[key]
			})),
			...announcements,
			...trivial
		] : void 0,
		fragments: definedOnly({
			directory: beside(found.notesdir),
			"summary-key": found.prelude_section_name ?? void 0,
			prune: !found.keep_fragments,
			...found.ignore_other_fragment_extensions ? {
				extensions: [".yml", ".yaml"],
				"other-files": "ignore"
			} : {}
		}),
		changelog: {
			file: `${stem}.${main}`,
			start: main === "rst" ? `${"=".repeat(title.length)}\n${title}\n${"=".repeat(title.length)}\n` : `# ${title}\n`,
			catalogue: beside(found.changes_file),
			pages: second ? { markdown: { file: `${stem}.${second}` } } : {}
		},
		templates: { vars: definedOnly({ summary: found.prelude_section_title ?? void 0 }) }
	});
};
// packages/parse/src/foreign/python-regex.ts
const WORD = String.raw`\p{L}\p{N}_`;
const TOKEN = /\\.|\(\?P<|\(\?P=\w+\)|\{\d*(?:,\d*)?\}|\[\^?\]?|./gsu;
const OUTSIDE_CLASSES = {
	"\\w": `[${WORD}]`,
	"\\W": `[^${WORD}]`,
	"\\A": "(?<![^])",
	"\\Z": "(?![^])",
	"(?P<": "(?<",
	"{": "\\{",
	"}": "\\}",
	"{}": "\\{\\}",
	"]": "\\]"
};
function fromPythonRegex(pattern, { flags = "", atStart = false } = {}) {
	const [inline = "", inlineFlags = ""] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
	let inClass = false;
	const source = pattern.slice(inline.length).replace(TOKEN, (token) => {
		if (/^\\[^\w^$\\.*+?()[\]{}|/]/.test(token) && !(inClass && token === "\\-")) return token.slice(1);
		if (inClass) {
			inClass = !token.endsWith("]") || token === "\\]";
			return token === "\\w" ? WORD : token;
		}
		inClass = token.startsWith("[");
		if (inClass) return token.replace("]", "\\]");
		return OUTSIDE_CLASSES[token] ?? token.replace(/^\(\?P=(\w+)\)/, "\\k<$1>").replace(/^\{,/, "{0,");
	});
	return `/${atStart ? `^(?:${source})` : source}/${[...new Set(`${flags}${inlineFlags}u`)].join("")}`;
}
// packages/parse/src/foreign/changelist.ts
const optionalText$1 = optional$1(text$2);
const settings$5 = mapping({
	title_template: optionalText$1,
	intro_template: optionalText$1,
	outro_template: optionalText$1,
	ignored_user_logins: optional$1(listOf$1(word)),
	pr_summary_regex: optionalText$1,
	pr_summary_label_regex: optionalText$1,
	label_section_map: optional$1(named(word))
});
function asLines(template, ending) {
	if (template === void 0) return void 0;
	return fromFormatString(template, {
		repo_name: "repositoryName",
		version: "version"
	}).split("\n").map((line) => line.trim()).join("\n") + ending;
}
const readChangelist = (file, text) => {
	const table = toolTable(file, text, "changelist");
	if (table === void 0) return null;
	const found = requireValid(file, text, settings$5, table);
	const { pr_summary_regex: summary, pr_summary_label_regex: label, label_section_map: map } = found;
	const sections = [...groupBy(Object.entries(map ?? {}), ([, title]) => title)].map(([title, rows]) => ({
		title,
		labels: rows.map(([pattern]) => fromPythonRegex(pattern, {
			flags: "i",
			atStart: true
		}))
	}));
	const partials = {
		title: asLines(found.title_template, ""),
		intro: asLines(found.intro_template, "\n"),
		outro: asLines(found.outro_template, "\n")
	};
	return definedOnly({
		sections: map && sections,
		description: definedOnly({
			pattern: summary && fromPythonRegex(summary, { flags: "m" }),
			"label-pattern": label && fromPythonRegex(label)
		}),
		contributors: definedOnly({ exclude: found.ignored_user_logins }),
		templates: { partials: definedOnly(partials) }
	});
};
// packages/parse/src/foreign/chloggen.ts
const settings$4 = object({
	entries_dir: nullish(word),
	template_yaml: nullish(word, "TEMPLATE.yaml"),
	change_logs: nullish(named(word), {}),
	default_change_logs: nullish(listOf$1(word), []),
	components: nullish(listOf$1(word), [])
});
const readChloggen = (file, text) => {
	const { entries_dir: folder, template_yaml: template, change_logs: logs, default_change_logs: defaults, components } = requireValidYaml(file, text, settings$4);
	const keys = Object.keys(logs);
	const main = defaults[0] ?? keys[0];
	const taking = (key) => ({
		file: joinPaths(logs[key]),
		when: { fields: { change_logs: key } }
	});
	return definedOnly({
		fragments: definedOnly({
			directory: folder ?? void 0,
			ignore: [template, file].map((path) => path.replace(/^.*\//, "")).concat("*.tmpl", "README.md"),
			fields: {
				component: { "one-of": components },
				change_logs: {
					"one-of": keys,
					default: defaults,
					required: keys.length > 1 && defaults.length === 0
				}
			}
		}),
		changelog: main && logs[main] ? {
			...keys.length > 1 ? taking(main) : { file: joinPaths(logs[main]) },
			pages: Object.fromEntries(keys.filter((key) => key !== main).map((key) => [key, taking(key)]))
		} : void 0
	});
};
// packages/parse/src/foreign/oscar.ts
const table = optional$1(named(word), {});
const settings$3 = object({
	enabletwolevel: optional$1(flag, false),
	topics: table,
	prtypes: table
});
const CROSS_CUTTING = {
	"release notes: highlight": { "divide-by": "sections" },
	breaking: {
		"divide-by": "sections",
		breaking: true,
		vars: { intro: "> !These changes break compatibility from previous versions!" }
	}
};
const readOscar = (file, text) => {
	const document = parseToml(file, text);
	if (!("topics" in document)) return null;
	const { enabletwolevel: hasTypes, topics, prtypes } = requireValid(file, text, settings$3, document);
	const sectionsOf = (labels) => Object.entries(labels).map(([label, title]) => ({
		title,
		labels: [label],
		...CROSS_CUTTING[label]
	}));
	return {
		sections: [...sectionsOf(topics), {
			title: "Other changes",
			fallback: true,
			"needs-subsection": true
		}],
		subsections: [...sectionsOf(hasTypes ? prtypes : {}), {
			title: "Miscellaneous changes",
			fallback: true,
			"needs-siblings": true
		}]
	};
};
// packages/parse/src/foreign/release-toolkit.ts
const settings$2 = mapping({
	dictionary: nullish(named(word), {}),
	dependencies: nullish(listOf$1(word), () => void 0)
});
const VARIABLES = {
	"To.Original": "{to}",
	"From.Original": "{from}",
	To: "{to-version}",
	From: "{from-version}",
	Name: "{name}"
};
function fromGoTemplate(template) {
	return template.replace(/\{\{-? *\.([\w.]+) *-?\}\}/g, (found, name) => Object.hasOwn(VARIABLES, name) ? VARIABLES[name] ?? found : found);
}
const readReleaseToolkit = (file, text) => {
	const { dictionary, dependencies } = requireValidYaml(file, text, settings$2);
	const links = Object.fromEntries(Object.entries(dictionary).map(([name, url]) => [name, fromGoTemplate(url)]));
	const exclude = dependencies?.map((part) => `/${part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}/`);
	return { dependencies: {
		links,
		...exclude ? { exclude } : {}
	} };
};
// packages/parse/src/foreign/solo.ts
const settings$1 = mapping({
	relaxSemverValidation: nullish(flag, false),
	requireLabel: nullish(flag, false),
	allowedLabels: nullish(listOf$1(word), []),
	activeSubdirectory: nullish(text$2, "")
});
const readSolo = (file, text) => {
	const found = requireValidYaml(file, text, settings$1);
	return { fragments: definedOnly({
		directory: found.activeSubdirectory ? joinPaths(file, "..", found.activeSubdirectory) : void 0,
		"per-version": {
			relaxed: found.relaxSemverValidation,
			"require-label": found.requireLabel,
			"allowed-labels": found.allowedLabels
		}
	}) };
};
// packages/parse/src/foreign/towncrier.ts
const optionalText = optional$1(text$2);
const type = object({
	directory: optionalText,
	name: optionalText,
	showcontent: optional$1(flag, true)
});
const settings = object({
	directory: optionalText,
	package: optionalText,
	package_dir: optionalText,
	name: optionalText,
	filename: optional$1(word, "NEWS.rst"),
	template: optionalText,
	start_string: optionalText,
	title_format: optional$1(union$1([text$2, literal$1(false)], "text or false")),
	issue_format: optionalText,
	issue_pattern: optionalText,
	orphan_prefix: optionalText,
	underlines: optional$1(listOf$1(word)),
	ignore: optional$1(listOf$1(word), []),
	type: optional$1(array(type, "a list")),
	fragment: optional$1(named(type))
});
const NO_FRAGMENTS = [
	"README",
	"README.md",
	"README.rst"
];
const BUMPS = {
	feature: "minor",
	removal: "minor"
};
function typesOf({ type: listed, fragment: tables }) {
	const keyed = tables && Object.entries(tables).sort(([a], [b]) => compare$1(a, b)).map(([directory, rest]) => ({
		...rest,
		directory
	}));
	return (listed ?? keyed)?.map(({ directory, name, showcontent }) => ({
		directory: directory ?? name?.toLowerCase() ?? "",
		name: name ?? capitalise(directory ?? ""),
		showcontent
	}));
}
const readTowncrier = (file, text) => {
	const table = toolTable(file, text, "towncrier");
	if (table === void 0) return null;
	const found = requireValid(file, text, settings, table);
	const isMarkdown = /\.md$/i.test(found.filename);
	const marker = found.start_string?.trim() || (isMarkdown ? "<!-- towncrier release notes start -->" : ".. towncrier release notes start");
	const types = typesOf(found);
	const title = found.title_format ? fromFormatString(found.title_format, {
		name: "vars.project",
		version: "version",
		project_date: "date"
	}) : void 0;
	const level = /^#+(?= )/.exec(title ?? "")?.[0] ?? "#";
	const filename = joinPaths(found.filename);
	return definedOnly({
		sections: types?.map(({ directory, name }) => ({
			title: name,
			types: [directory],
			bump: BUMPS[directory ?? ""] ?? "patch"
		})),
		fragments: definedOnly({
			directory: joinPaths(found.directory ?? joinPaths(found.package_dir, found.package?.replaceAll(".", "/"), "newsfragments")),
			markup: isMarkdown ? "markdown" : "rst",
			ignore: [
				...NO_FRAGMENTS,
				...found.ignore,
				...found.template ? [found.template.replace(/^.*\//, "")] : []
			].map((glob) => `**/${glob}`),
			"textless-types": types?.filter(({ showcontent }) => !showcontent).map(({ directory }) => directory),
			"orphan-prefix": found.orphan_prefix || void 0,
			"issue-pattern": found.issue_pattern ? fromPythonRegex(`(?:${found.issue_pattern})$`, { atStart: true }) : void 0
		}),
		check: { exempt: [{ paths: [filename] }] },
		changelog: {
			file: filename,
			start: `${marker}\n`,
			after: marker
		},
		templates: definedOnly({
			ticket: found.issue_format ? fromFormatString(found.issue_format, { issue: "name" }) : void 0,
			underlines: found.underlines?.join(""),
			vars: {
				project: found.name ?? capitalise(found.package ?? ""),
				level: title ? `${level}#` : "###"
			},
			partials: definedOnly({ title: title && `${level} ${title.replace(/^#+ /, "")}\n` })
		})
	});
};
// packages/parse/src/foreign/index.ts
const READERS$1 = {
	antsibull: readAntsibull,
	changelist: readChangelist,
	chloggen: readChloggen,
	oscar: readOscar,
	"release-toolkit": readReleaseToolkit,
	solo: readSolo,
	towncrier: readTowncrier
};
function foreignLayer(syntax, file, text) {
	const value = READERS$1[syntax](file, text);
	const depthOf = (path) => {
		let [node, depth] = [value, 0];
		for (const key of path) {
			node = typeof node === "object" && node !== null ? Reflect.get(node, key) : void 0;
			if (node !== void 0) depth++;
		}
		return depth;
	};
	return value && {
		file,
		value,
		diagnostics: [],
		locate: (path) => ({
			line: 1,
			depth: depthOf(path)
		})
	};
}
// packages/parse/src/fragments/file-name.ts
function splitName(name, types) {
	const parts = name.split(".");
	const at = parts.findLastIndex((part, index) => index > 0 && types.includes(part));
	if (at < 0) return null;
	return {
		issue: parts.slice(0, at).join(".").trim().replace(/^0+(?=\d+$)/, ""),
		type: parts[at] ?? "",
		counter: Number(/^\d+$/.exec(parts[at + 1] ?? "")?.[0] ?? 0)
	};
}
function readFileName({ path, name, text, config, vocabulary }) {
	const { markup, "orphan-prefix": orphanPrefix, "issue-pattern": pattern, "textless-types": textless } = config.fragments;
	const fault = (message) => ({ diagnostics: [error$1("invalid-fragment", message, {
		file: path,
		line: 1
	})] });
	const parts = splitName(name, vocabulary.types);
	if (!parts) return fault(`the name must be <issue>.<type>, but has no type; ${suggest(name.split(".")[1] ?? name, vocabulary.types)}`);
	const { issue, type } = parts;
	const tickets = issue.startsWith(orphanPrefix) ? [] : [issue];
	if (pattern && tickets.length > 0 && !matchesAny([pattern], issue)) return fault(`the issue ${quote(issue)} must match ${pattern}`);
	if (tickets.length === 0 && text.trim() === "") return fault("it has neither an issue nor a text, so there is nothing to print");
	return {
		notes: [{
			text: tickets.length > 0 && textless.includes(type) ? "" : text.trim(),
			format: markup,
			type,
			tickets,
			issues: tickets.filter((ticket) => /^\d{1,9}$/.test(ticket)).map(Number)
		}],
		diagnostics: []
	};
}
function duplicateNames(paths, types, orphanPrefix) {
	const identityOf = (path) => {
		const slash = path.lastIndexOf("/") + 1;
		const parts = splitName(path.slice(slash), types);
		return parts && !parts.issue.startsWith(orphanPrefix) ? path.slice(0, slash) + JSON.stringify(parts) : path;
	};
	return [...groupBy(paths, identityOf).values()].flatMap((same) => (same.length > 1 ? same : []).map((file) => error$1("invalid-fragment", `${same.filter((other) => other !== file).join(", ")} has the same issue and type; add a counter, as in 7.doc.1`, {
		file,
		line: 1
	})));
}
// packages/parse/src/fragments/front-matter.ts
const NUMBER = "a number such as 123 or \"#123\"";
const reference = pipe(union$1([number(), string$2()], NUMBER), transform(String), regex$2(/^#?[1-9]\d{0,8}$/, NUMBER), transform((number) => Number(number.replace("#", ""))));
const frontMatterSchema = mapping({
	type: optional(word, "One of the types that the sections name."),
	labels: setting(listOf$1(word), [], "Classifies it as the labels of a pull request would."),
	breaking: setting(flag, false, "It is a breaking change."),
	pr: optional(reference, "Its pull request. Unset, the one that added the file."),
	issues: setting(listOf$1(reference), [], "Issues to link."),
	components: setting(listOf$1(word), [], "Unset, the components that its pull request touches.")
});
function splitFrontMatter(text) {
	if (!/^\s*---[ \t]*\n/.test(text)) return {
		yaml: null,
		body: text,
		bodyLine: 1
	};
	const lines = text.split("\n");
	const start = lines.findIndex((line) => line.trim() === "---");
	const end = lines.findIndex((line, index) => index > start && line.trim() === "---");
	if (end < 0) return null;
	return {
		yaml: "\n".repeat(start + 1) + lines.slice(start + 1, end).join("\n"),
		body: lines.slice(end + 1).join("\n"),
		bodyLine: end + 2
	};
}
function readFrontMatter({ path, text, config, vocabulary }) {
	const failed = (diagnostics) => ({ diagnostics });
	const fault = (message, line, fix) => error$1("invalid-fragment", message, {
		file: path,
		line,
		...fix ? { fix } : {}
	});
	const parts = splitFrontMatter(text.replaceAll("\xA0", " "));
	if (!parts) return failed([fault("the front matter is never closed; end it with a line of three dashes", 1, "---")]);
	const yaml = parseYaml(path, parts.yaml ?? "");
	const { value: front, diagnostics } = validateYaml(yaml, frontMatterSchema, "invalid-fragment");
	const { type, components } = isMapping(yaml.value) ? yaml.value : {};
	if (typeof type === "string" && !matchesAny(vocabulary.types, type)) diagnostics.push(unknownType(type, vocabulary.types, {
		file: path,
		line: yaml.locate(["type"]).line
	}, (guess) => `type: ${guess}`));
	for (const name of [components].flat()) {
		if (typeof name !== "string" || Object.hasOwn(config.components, name)) continue;
		const advice = suggest(name, Object.keys(config.components));
		diagnostics.push(fault(`unknown component ${quote(name)}; ${advice}`, yaml.locate(["components"]).line));
	}
	const visible = scanMarkdown(parts.body).lines.filter((line) => line.kind !== "comment");
	const line = parts.bodyLine + (visible.find(({ kind }) => kind !== "blank")?.number ?? 1) - 1;
	return {
		notes: notesIn(visible.map((each) => each.text).join("\n").trim()).slice(0, LIMITS.fragment.entries + 1).map((each) => {
			const { note, doubts } = parseNoteText(each, vocabulary, config.description);
			for (const doubt of doubts) diagnostics.push(warning$1("unknown-label", doubt, {
				file: path,
				line
			}));
			if (note.text === "" || matchesAny(config.description.placeholders, note.text)) {
				const found = note.text === "" ? "the fragment has no text" : `${quote(note.text)} is a placeholder`;
				diagnostics.push(fault(`${found}; say what changes for users`, line));
			}
			return {
				...note,
				...front?.type ? { type: front.type.toLowerCase() } : {},
				labels: [...front?.labels ?? [], ...note.labels ?? []],
				breaking: note.breaking || (front?.breaking ?? false),
				issues: front?.issues ?? []
			};
		}),
		pr: front?.pr ?? null,
		components: front?.components ?? [],
		diagnostics
	};
}
// packages/parse/src/fragments/yaml-nodes.ts
var YamlWalker = class {
	diagnostics;
	#yaml;
	constructor(yaml) {
		this.#yaml = yaml;
		this.diagnostics = [...yaml.diagnostics];
	}
	lineOf(node) {
		return this.#yaml.lineAt((0, import_dist.isNode)(node) ? node.range?.[0] ?? 0 : 0);
	}
	report(node, message, severity = "error") {
		const code = severity === "error" ? "invalid-fragment" : "doubtful-fragment";
		this.diagnostics.push({
			severity,
			code,
			message,
			file: this.#yaml.file,
			line: this.lineOf(node)
		});
	}
	#resolve(node) {
		return (0, import_dist.isAlias)(node) ? node.resolve(this.#yaml.document) : node;
	}
	isAbsent(node) {
		return node === void 0 || node === null || (0, import_dist.isScalar)(node) && node.value === null;
	}
	describe(node) {
		if (this.isAbsent(node)) return "empty";
		return (0, import_dist.isScalar)(node) ? quote(String(node.source)) : (0, import_dist.isSeq)(node) ? "a list" : "a mapping; quote text that contains \": \"";
	}
	pairs(node, what) {
		if (!(0, import_dist.isMap)(node)) return this.report(node, `${what} must be a mapping of keys to values, but is ${this.describe(node)}`);
		return node.items.map(({ key, value }) => ({
			key: (0, import_dist.isScalar)(key) ? String(key.source) : "",
			keyNode: key,
			value: this.#resolve(value)
		}));
	}
	items(node) {
		return (0, import_dist.isSeq)(node) ? node.items.map((item) => this.#resolve(item)) : null;
	}
	text(node, what) {
		if (!(0, import_dist.isScalar)(node) || node.value === null) return this.report(node, `${what} must be text, but is ${this.describe(node)}`);
		if (node.type === "PLAIN" && node.comment && /^\S/.test(node.comment)) this.report(node, `" #" starts a comment, so ${quote(`#${node.comment}`)} is cut off; put the value in quotes`, "warning");
		return String(node.source);
	}
	integer(node, what) {
		if ((0, import_dist.isScalar)(node) && Number.isSafeInteger(node.value) && Number(node.value) >= 0) return Number(node.value);
		return this.report(node, `${what} must be a whole number without quotes, but is ${this.describe(node)}`);
	}
	flag(node, what) {
		const written = (0, import_dist.isScalar)(node) ? String(node.source).toLowerCase() : "";
		if (/^(?:true|yes|on|false|no|off)$/.test(written)) return /^(?:true|yes|on)$/.test(written);
		return this.report(node, `${what} must be true or false, but is ${this.describe(node)}`);
	}
};
// packages/parse/src/fragments/yaml-fields.ts
function isEmpty(value) {
	return value === void 0 || typeof value === "string" && value.trim() === "" || Array.isArray(value) && value.length === 0;
}
var FieldReader = class {
	walker;
	#settings;
	constructor(walker, settings) {
		this.walker = walker;
		this.#settings = settings;
	}
	known(pairs, keys) {
		const { "loose-keys": isLoose, "unknown-keys": severity } = this.#settings;
		const found = new Map();
		for (const pair of pairs) {
			const key = keys.find((each) => isLoose ? each.toLowerCase() === pair.key.toLowerCase() : each === pair.key);
			if (key) found.set(key, pair);
			else if (severity !== "ignore") this.walker.report(pair.keyNode, `unknown key ${quote(pair.key)}; ${suggest(pair.key, keys)}`, severity);
		}
		return found;
	}
	#value(node, what, rule) {
		const { walker } = this;
		if (rule.kind === "mapping") return this.fields(node, what, rule.fields);
		if (rule.kind === "flag") return walker.flag(node, what);
		const one = (item) => {
			const value = rule.kind.startsWith("integer") ? walker.integer(item, what) : walker.text(item, what);
			if (typeof value !== "string" || value === "") return value;
			if (rule["one-of"].length > 0 && !rule["one-of"].includes(value)) walker.report(item, `${what} is ${quote(value)}; ${suggest(value, rule["one-of"])}`);
			if (rule.forbid && matchesAny([rule.forbid], value)) walker.report(item, `${what} may not contain ${rule.forbid}`);
			return value;
		};
		return rule.kind.endsWith("s") ? (walker.items(node) ?? [node]).flatMap((item) => one(item) ?? []) : one(node);
	}
	read(node, pairs, rules) {
		const fields = {};
		const typeKey = Object.keys(rules).find((key) => rules[key]?.means === "type");
		const faulty = new Set();
		for (const [key, rule] of Object.entries(rules)) {
			const written = pairs.get(key)?.value;
			const value = this.walker.isAbsent(written) ? void 0 : this.#value(written, `"${key}"`, rule);
			if (value === void 0 && !this.walker.isAbsent(written)) faulty.add(key);
			const [first] = rule.default;
			const fallback = rule.kind === "flag" ? first === "true" : rule.kind === "texts" ? rule.default : first;
			if (isEmpty(value) && first !== void 0 && fallback !== void 0) fields[key] = fallback;
			else if (value !== void 0) fields[key] = value;
		}
		const type = String(fields[typeKey ?? ""]);
		for (const [key, rule] of Object.entries(rules)) {
			const byType = rule["required-for"].includes(type) || rule["optional-for"].length > 0 && !rule["optional-for"].includes(type);
			if (!(rule.required || byType && typeKey && typeKey in fields) || !isEmpty(fields[key]) || faulty.has(key)) continue;
			const state = pairs.has(key) ? "is empty" : "is missing";
			this.walker.report(pairs.get(key)?.keyNode ?? node, `"${key}" ${state}${rule.required ? "" : `, and the type ${type} needs it`}`);
		}
		return fields;
	}
	fields(node, what, rules) {
		const pairs = this.walker.pairs(node, what);
		return pairs && this.read(node, this.known(pairs, Object.keys(rules)), rules);
	}
};
function noteOf(fields, { fields: rules, markup, "text-for": texts }) {
	const meaning = (wanted) => fields[Object.keys(rules).find((key) => rules[key]?.means === wanted) ?? ""];
	const [type, scope, repository, issues] = [
		String(meaning("type")),
		meaning("scope"),
		meaning("repository"),
		meaning("issues")
	];
	const made = Object.hasOwn(texts, type) ? texts[type]?.replace(/\{(\w+)\}/g, (_, key) => String(fields[key] ?? "").trim()) : void 0;
	const pr = Number(meaning("pr")) || void 0;
	const isElsewhere = typeof repository === "string" && /^[\w.-]+\/[\w.-]+$/.test(repository);
	return {
		text: (made ?? String(meaning("text") ?? "")).trim(),
		format: markup,
		type,
		...scope ? { scope: String(scope) } : {},
		breaking: Boolean(meaning("breaking")),
		issues: Array.isArray(issues) ? issues.map(Number) : [],
		fields,
		...isElsewhere ? { elsewhere: {
			repository,
			pr
		} } : {},
		pr: isElsewhere ? void 0 : pr
	};
}
function readYamlFields({ path, text, config, vocabulary }) {
	const settings = config.fragments;
	const yaml = parseYaml(path, text, { uniqueKeys: !settings["loose-keys"] });
	const walker = new YamlWalker(yaml);
	const { diagnostics } = walker;
	if (diagnostics.length > 0) return { diagnostics };
	const reader = new FieldReader(walker, settings);
	const [root, listKey] = [yaml.document.contents, settings["entries-key"]];
	const pairs = listKey ? walker.pairs(root, "the file") : void 0;
	const top = listKey && pairs ? reader.known(pairs, [listKey, ...Object.keys(settings["file-fields"])]) : void 0;
	const nodes = listKey ? walker.items(top?.get(listKey)?.value) ?? [] : [root];
	if (top && nodes.length === 0) walker.report(top.get(listKey ?? "")?.keyNode, `"${listKey}" must hold a list of at least one entry`);
	const typeKey = Object.keys(settings.fields).find((key) => settings.fields[key]?.means === "type") ?? "";
	const entries = nodes.flatMap((node) => {
		const fields = reader.fields(node, listKey ? "an entry" : "the file", settings.fields);
		const type = fields?.[typeKey];
		if (typeof type === "string" && type !== "" && !vocabulary.types.includes(type)) {
			const line = walker.lineOf(walker.pairs(node, "")?.findLast(({ key }) => key.toLowerCase() === typeKey.toLowerCase())?.keyNode);
			diagnostics.push(unknownType(type, vocabulary.types, {
				file: path,
				line
			}, (guess) => `${typeKey}: ${guess}`));
		}
		return fields ? [noteOf(fields, settings)] : [];
	});
	return {
		notes: entries.map(({ pr: _, ...note }) => note),
		pr: entries[0]?.pr ?? null,
		...top ? { fields: reader.read(root, top, settings["file-fields"]) } : {},
		diagnostics
	};
}
// packages/parse/src/fragments/yaml-sections.ts
function unclosedMarkup(text) {
	const rest = text.replace(/``.+?``/gs, "");
	if (/(?<![^\s([{"'])``\S/.test(rest)) return "``";
	return /(?<![^\s([{"'])`\S/.test(rest.replace(/`[^`]+`/g, "")) ? "`" : void 0;
}
function readYamlSections({ path, text, config, vocabulary }) {
	const { markup: format, "summary-key": summaryKey, "object-keys": objectKeys } = config.fragments;
	const yaml = parseYaml(path, text);
	const walker = new YamlWalker(yaml);
	const content = {
		notes: [],
		diagnostics: walker.diagnostics
	};
	const prose = (node, what) => {
		const written = walker.text(node, what)?.trim();
		const mark = format === "rst" ? unclosedMarkup(written ?? "") : void 0;
		if (mark) walker.report(node, `not valid reStructuredText: a ${mark} is never closed`);
		if (written === "") walker.report(node, `${what} is empty`);
		return written ?? "";
	};
	const announcement = (node, type, scope) => {
		const pairs = walker.pairs(node, "an announcement");
		const [name = "", description = ""] = ["name", "description"].map((key) => pairs ? prose(pairs.find((pair) => pair.key === key)?.value ?? null, `"${key}"`) : "");
		return {
			text: `${name} - ${description}`,
			format,
			type,
			scope,
			fields: {
				name,
				description
			}
		};
	};
	const pairs = walker.diagnostics.length > 0 ? [] : walker.pairs(yaml.document.contents, "the file") ?? [];
	for (const { key, keyNode, value } of pairs) {
		const [, type = key, scope] = objectKeys && matchAll(objectKeys, key)[0] || [];
		const items = walker.items(value);
		if (key === summaryKey) content.before = {
			text: prose(value, `"${key}"`),
			format
		};
		else if (!vocabulary.types.includes(type)) {
			const types = [...summaryKey ? [summaryKey] : [], ...vocabulary.types];
			walker.diagnostics.push(unknownType(key, types, {
				file: path,
				line: walker.lineOf(keyNode)
			}, (guess) => `${guess}:`));
		} else if (!items) walker.report(keyNode, `"${key}" must hold a list, with "- " before each entry, but is ${walker.describe(value)}`);
		else content.notes.push(...items.map((item) => scope ? announcement(item, type, scope) : {
			text: prose(item, "an entry"),
			format,
			type
		}));
	}
	return content;
}
// packages/parse/src/fragments/index.ts
const READERS = {
	"front-matter": readFrontMatter,
	"prefixed-lines": readPrefixedLines,
	"yaml-fields": readYamlFields,
	"yaml-sections": readYamlSections,
	"file-name": readFileName
};
function hasFragmentExtension(path, { extensions }) {
	return extensions.length === 0 || extensions.some((extension) => path.toLowerCase().endsWith(extension.toLowerCase()));
}
function contentOf(source) {
	const { path, name, text, config } = source;
	const rules = config.fragments;
	const fault = (message) => ({ diagnostics: [error$1("invalid-fragment", message, {
		file: path,
		line: 1
	})] });
	if (name === rules["per-version"]?.before) return {
		before: {
			text,
			format: rules.markup
		},
		diagnostics: []
	};
	if (name === rules["per-version"]?.after) return {
		after: {
			text,
			format: rules.markup
		},
		diagnostics: []
	};
	if (text.includes("\0")) return fault("this is not a text file; move it, or list it under \"fragments.ignore\"");
	if (!hasFragmentExtension(name, rules)) return fault(`the name of a fragment must end in ${rules.extensions.join(" or ")}; rename it, or list it under "fragments.ignore"`);
	const content = READERS[rules.syntax](source);
	if (!rules["named-for-pr"]) return content;
	const numbered = Number(/^([1-9]\d{0,8})\.\w+$/.exec(name)?.[1]) || null;
	if (content.pr === void 0) return {
		...content,
		pr: numbered
	};
	if (content.pr === null || content.pr === numbered) return content;
	const misnamed = fault(`it is for #${content.pr}, so it must be named ${content.pr}${rules.extensions[0] ?? ""}`);
	return { diagnostics: [...content.diagnostics, ...misnamed.diagnostics] };
}
function contentWithinLimits(source) {
	const refused = (excess) => {
		const message = `the fragment has more than ${excess}, which is the limit; shorten it, or split it`;
		return { diagnostics: [error$1("note-too-complex", message, {
			file: source.path,
			line: 1
		})] };
	};
	const { characters, entries } = LIMITS.fragment;
	if (source.text.length > characters) return refused(count(characters, "character"));
	const content = contentOf(source);
	const notes = content.notes ?? [];
	if (notes.length > entries) return refused(count(entries, "entry", "entries"));
	const excess = notes.map(({ text }) => markdownExcess(text)).find(Boolean);
	return excess ? refused(`${excess} in one entry`) : content;
}
function parseFragment(path, text, config, vocabulary) {
	const content = contentWithinLimits({
		path,
		name: path.slice(path.lastIndexOf("/") + 1),
		text: text.replace(/\r\n?/g, "\n"),
		config,
		vocabulary
	});
	const diagnostics = content.diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
	return {
		path,
		notes: [],
		pr: null,
		components: [],
		...diagnostics.some(isError) ? {} : content,
		diagnostics
	};
}
// packages/parse/src/updates.ts
const PREFIXES = /^(?:\[[^\]]{1,30}\] |:[\w+-]+: |[\w-]+(?:\([^()]*\))?!?: |\p{Extended_Pictographic}\uFE0F? )+/u;
const BUMP = /^bump (\S+) from (\S+) to (\S+)(?: in .*)?$/i;
const REQUIREMENT = /^update (\S+) requirement from (.+?) to (.+?)(?: in .*)?$/i;
const UPDATE = /^update (.+?)(?: to ([\^~<>=]*v?\d\S*|[0-9a-f]{7,40})(?: .*)?)?$/i;
const KIND_WORDS = /^(?:dependency|module|helm release) | (?:action|docker tag|docker digest|digest)$/gi;
const UPDATES_LINE = /^Updates `([^`\n]+)` from (\S+) to (\S+)/gm;
const BUMPS_LINE = /^Bumps (?:\[([^\]\n]+)\]\(\S+\)|(\S+))\sfrom\s(\S+)\sto\s(\S+)/gm;
function bare(version) {
	return version?.replace(/\.$/, "").replaceAll("`", "");
}
function fromBody(body) {
	const updates = [...body.matchAll(UPDATES_LINE)].map(([, name = "", from, to]) => ({
		name,
		from,
		to
	}));
	const bumps = [...body.matchAll(BUMPS_LINE)].map(([, linked, plain = "", from, to]) => ({
		name: linked ?? plain,
		from,
		to
	}));
	return (updates.length > 0 ? updates : bumps).map(({ name, from, to }) => ({
		name,
		from: bare(from),
		to: bare(to)
	}));
}
function cellsOf(row) {
	return row.split(/(?<!\\)\|/).slice(1, -1).map((cell) => cell.trim());
}
function fromTable(body) {
	const table = body.split(/\r?\n[ \t]*\r?\n/).find((part) => /^\| Package \|/.test(part)) ?? "";
	const headers = cellsOf(table.slice(0, table.search(/\|\s*\|\s*:?-/) + 1));
	const cells = cellsOf(table.replace(/\s+/g, " "));
	const [named, changed, width] = [
		headers.indexOf("Package"),
		headers.indexOf("Change"),
		headers.length + 1
	];
	const found = [];
	for (let row = 2 * width; changed >= 0 && row < cells.length; row += width) {
		const name = /^\[([^\]]+)\]|^[^\s(]+/.exec(cells[row + named] ?? "");
		const [, from, to] = /`([^`]+)` (?:->|→) `([^`]+)`/.exec(cells[row + changed] ?? "") ?? [];
		if (name && to) found.push({
			name: (name[1] ?? name[0]).replaceAll("&#8203;", ""),
			from,
			to
		});
	}
	return found;
}
function fromSubject(subject) {
	const [, name, from, to] = BUMP.exec(subject) ?? REQUIREMENT.exec(subject) ?? [];
	if (name) return [{
		name,
		from: bare(from),
		to: bare(to)
	}];
	const [, words, target] = UPDATE.exec(subject.replace(/(?: \(major\)| \[security\])+$/i, "")) ?? [];
	if (!words || !target && /^\S+\.(?:lock|json|ya?ml|toml|sum|mod)$/.test(words)) return [];
	return [{
		name: words.replace(KIND_WORDS, ""),
		to: target
	}];
}
function parseUpdates(title, body) {
	const subject = title.slice(0, 500).replace(PREFIXES, "").replace(/ \([#!]\d+\)$/, "");
	const [tabled, titled] = [fromTable(body), fromSubject(subject)];
	const found = tabled.length > 0 ? tabled : titled.length > 0 || !/^bump /i.test(subject) ? titled : fromBody(body);
	return [...new Map(found.map((each) => [JSON.stringify(each), each])).values()];
}
// packages/commands/src/gather/baseline.ts
async function findBaseline({ history }, { commit, line, trunk }, tags, prerelease) {
	if (!history || !commit) return {
		previous: null,
		stable: null,
		candidate: null
	};
	const reachable = await history.reachable(tags, commit, (tag) => !isPrerelease(tag.version));
	const isPast = async () => trunk !== null && trunk.commit !== commit && (await history.commits(trunk.commit, commit)).length === 0;
	const baseline = chooseBaseline({
		tags,
		reachable,
		line,
		onDefaultBranch: line === trunk?.name,
		prerelease
	});
	if (!baseline.stable || reachable.has(baseline.stable.name) || !await isPast()) return baseline;
	const isLater = async (tag) => !reachable.has(tag.name) && (await history.commits(tag.commit, commit)).length === 0;
	const earlier = [];
	for (const [index, tag] of tags.entries()) {
		if (await isLater(tag)) continue;
		earlier.push(...tags.slice(index));
		break;
	}
	return chooseBaseline({
		tags: earlier,
		reachable,
		line,
		onDefaultBranch: line === trunk?.name,
		prerelease
	});
}
// packages/commands/src/gather/fragments.ts
function isBundlePath(path, config) {
	return path.startsWith(`${config.changelog.bundles}/`);
}
function isFragmentPath(path, config) {
	const { directory, ignore } = config.fragments;
	if (!directory || !path.startsWith(`${directory}/`) || isBundlePath(path, config)) return false;
	const name = path.slice(directory.length + 1).toLowerCase();
	const globs = ignore.map((glob) => glob.toLowerCase());
	return !(config.fragments["other-files"] === "ignore" && !hasFragmentExtension(name, config.fragments)) && !/(?:^|\/)\.[^/]*$/.test(name) && !matchesPath(globs, name);
}
function fragmentsAmong(files, config) {
	return files.filter(({ path }) => isFragmentPath(path, config)).sort((a, b) => a.path < b.path ? -1 : 1);
}
async function listFragments(tree, config, folder = config.fragments.directory) {
	return fragmentsAmong(folder ? await tree.list(folder) : [], config);
}
async function readFragments(tree, files, config) {
	const texts = await tree.read(files.flatMap(({ path, isLink }) => isLink ? [] : [path]));
	const vocabulary = vocabularyOf(config);
	return files.map(({ path }) => {
		const file = texts.get(path);
		if (file) return parseFragment(path, file.text, config, vocabulary);
		return {
			path,
			notes: [],
			pr: null,
			components: [],
			diagnostics: [error$1("invalid-fragment", "a fragment must be an ordinary file, not a link", { file: path })]
		};
	});
}
// packages/commands/src/compile/fragments.ts
const NOBODY = {
	pr: null,
	commit: null,
	title: "",
	body: "",
	labels: [],
	authors: [],
	branches: null,
	mergedAt: null,
	editedAfterMerge: []
};
// packages/commands/src/compile/entries.ts
function polish(text, rules) {
	const replaced = rules.replace.reduce((result, rule) => replaceAll(rule.find, result, rule.with), text).trim() || text;
	return rules.capitalise ? capitalise(replaced) : replaced;
}
function notesBelow(notes, config) {
	return notes.map(({ text, marker }) => ({
		text: polish(text, config.text),
		...marker ? { marker } : {}
	}));
}
function placeEntry(entry, evidence, config) {
	const placements = categorise(evidence, config);
	return {
		entry,
		placements,
		bump: bumpOf(evidence, placements, config)
	};
}
function placeNotes(notes, source, facts, changeBreaks, config) {
	const ownLabels = config.description["own-labels"];
	const breaksItself = (note) => note.breaking || marksBreaking(note.type, note.labels ?? [], config);
	const isClassified = (note) => note.type !== void 0 || ownLabels !== "add" && (note.labels ?? []).length > 0;
	const breaksThroughAll = changeBreaks && notes.every(isClassified) && !notes.some(breaksItself);
	const firstOfFile = new Map([...notes.entries()].reverse().map(([index, { fragment }]) => [fragment, index]));
	return notes.map((note, index) => {
		const own = note.labels ?? [];
		const labels = [...new Set([...ownLabels === "replace" && own.length > 0 ? [] : source.labels, ...own])];
		const breaking = breaksItself(note) || breaksThroughAll || changeBreaks && !isClassified(note);
		const scope = note.scope ?? facts.scope;
		const entry = {
			id: source.pr === null && note.fragment ? `${note.fragment}:${index - (firstOfFile.get(note.fragment) ?? 0)}` : `${idOf(source)}:${index}`,
			text: polish(note.text, config.text),
			format: note.format,
			prs: [(note.elsewhere ?? source).pr ?? []].flat(),
			commits: source.pr === null && source.commit ? [source.commit] : [],
			issues: note.issues ?? [],
			fragments: note.fragment ? [note.fragment] : [],
			authors: (source.credited ? [source.credited] : source.authors.slice(0, 1)).map(handleOf),
			labels,
			type: note.type ?? facts.type ?? null,
			scope: scope ?? null,
			breaking,
			origin: note.origin,
			mergedAt: source.mergedAt,
			...note.tickets ? { tickets: note.tickets } : {},
			...note.fields ? { fields: note.fields } : {},
			...note.dependency ? { dependency: note.dependency } : {},
			...note.elsewhere ? { repository: note.elsewhere.repository } : {},
			...note.below?.length ? { notes: notesBelow(note.below, config) } : {}
		};
		const isListable = facts.hasNote !== false && facts.state === "merged";
		const change = {
			...facts,
			scope,
			labels,
			text: note.text,
			fields: note.fields
		};
		return placeEntry(entry, {
			own: {
				type: note.type,
				labels: ownLabels === "first" ? own : []
			},
			change,
			breaking,
			isListable
		}, config);
	});
}
function whereListed(placed, isWanted = ({ printed }) => printed) {
	const places = new Set();
	for (const { placements } of placed) for (const { steps, reason } of placements.filter(isWanted)) places.add(`${steps.map(({ title }) => title).join(" > ")} (${reason})`);
	return [...places].join(", ");
}
function placementConcerns(placed, place) {
	const flagged = whereListed(placed, ({ attention }) => attention);
	const isUnplaced = placed.some(({ placements }) => placements.length === 0);
	const message = flagged ? `it needs a look: ${flagged}` : "no section takes it; give it a label that one does";
	return flagged || isUnplaced ? [{
		severity: "warning",
		code: flagged ? "needs-a-look" : "no-section",
		message,
		...place
	}] : [];
}
// packages/commands/src/compile/updates.ts
function rankOf(names, { dependencies }) {
	const own = names.filter((name) => name && matchesAny(dependencies.bots, name));
	return dependencies.bots.findIndex((bot) => own.some((name) => match(bot, name ?? "")));
}
function rankOfAuthor({ authors: [author] }, config) {
	return rankOf([
		author?.login,
		author?.name,
		author?.email
	], config);
}
function readUpdates(source, commits, paths, config) {
	const rules = config.dependencies;
	if (rules.updates !== "list") return void 0;
	const ofCommits = commits.flatMap(({ author, message, sha }) => {
		const [title = "", ...body] = message.split("\n");
		const bot = rankOf([author.name, author.email], config);
		return bot < 0 ? [] : parseUpdates(title, body.join("\n")).map((dependency) => ({
			dependency,
			bot,
			sha
		}));
	});
	const bot = rankOfAuthor(source, config);
	const ofPull = bot < 0 ? [] : parseUpdates(source.title, source.body);
	const found = ofPull.length > ofCommits.length || ofPull[0]?.from && !ofCommits[0]?.dependency.from ? ofPull.map((dependency) => ({
		dependency,
		bot,
		sha: source.commit ?? ""
	})) : ofCommits;
	if (found.length === 0) return void 0;
	const globs = rules.paths.every((glob) => glob.startsWith("!")) ? [".", ...rules.paths] : rules.paths;
	if (paths.length > 0 && !paths.some((path) => matchesPath(globs, path))) return "it updates dependencies only outside \"dependencies.paths\"";
	const kept = found.filter(({ dependency }) => !matchesAny(rules.exclude, dependency.name));
	if (kept.length === 0) return "it updates only what \"dependencies.exclude\" names";
	return kept.map(({ dependency, bot: rank, sha }) => ({
		text: dependency.name,
		format: "text",
		type: "deps",
		dependency,
		fields: {
			pr: String(source.pr ?? ""),
			commit: sha,
			bot: String(rank)
		}
	}));
}
function foldableUpdate(source, config) {
	const [only, second] = config.dependencies.updates === "fold" && rankOfAuthor(source, config) >= 0 ? parseUpdates(source.title, "") : [];
	return only?.to && !second ? only : void 0;
}
function foldOne(run, config) {
	const [first, last] = [run[0], run.at(-1)];
	const latest = last.entry.dependency;
	const dependency = {
		...latest,
		from: first.entry.dependency?.from
	};
	const entry = {
		...run.map((each) => each.entry).reduce(mergeEntries),
		dependency
	};
	if (last.entry.origin === "title") {
		const text = last.entry.text.replace(` from ${latest.from} `, () => dependency.from ? ` from ${dependency.from} ` : " ");
		return {
			...first,
			entry: {
				...entry,
				text
			},
			bump: highestBump(run.map(({ bump }) => bump))
		};
	}
	dependency.url ||= changelogUrlOf(dependency, config.dependencies);
	return {
		...first,
		entry: {
			...entry,
			text: describeUpdate(dependency),
			fields: last.entry.fields ?? {}
		},
		bump: lowerBump(bumpOfUpdate(dependency), config.dependencies["bump-cap"])
	};
}
function foldUpdates(placed, config) {
	const keyOf = (each) => {
		const { dependency, origin, text } = each.entry;
		if (!dependency) return each;
		const folder = origin === "title" ? / in (\/\S*)/.exec(text)?.[1] : "";
		const sections = each.placements.flatMap(({ steps }) => steps.map(({ title }) => title));
		return JSON.stringify([
			dependency.name,
			folder,
			sections
		]);
	};
	const folded = [...groupBy(placed.map((each) => ({
		...each,
		bump: lowerBump(each.bump, config.versioning["bump-cap"])
	})), keyOf).values()].flatMap((run) => run[0]?.entry.dependency ? foldOne(run, config) : run);
	const botOf = ({ entry }) => entry.origin === "dependency" ? Number(entry.fields?.bot) : -1;
	return folded.sort((a, b) => botOf(a) - botOf(b));
}
// packages/commands/src/compile/reading.ts
const UNREAD = {
	notes: [],
	optOut: null,
	breaking: false,
	line: null,
	diagnostics: []
};
function factsOf(source, paths, { vocabulary }) {
	const { type, scope } = parseTitle(source.title, vocabulary.types);
	const kind = source.pr === null && source.commit !== null ? "commit" : "pull-request";
	return {
		labels: source.labels,
		type,
		scope,
		author: source.authors[0],
		branch: source.branches?.head ?? void 0,
		title: source.title.slice(0, LIMITS.matchedTitle),
		body: source.body,
		paths,
		kind,
		state: "merged"
	};
}
function titleNote(source, { config, vocabulary }) {
	const { format, pattern, "whole-message": isWhole } = config.titles;
	const title = parseTitle(isWhole && source.pr === null ? `${source.title} ${source.body}` : source.title, vocabulary.types);
	const { scope, text } = (pattern ? matchAll(pattern, title.text)[0]?.groups : void 0) ?? {};
	const dependency = foldableUpdate(source, config);
	return {
		text: text ?? (title.text || "(no title)"),
		format,
		...scope ? { scope } : {},
		...dependency ? { dependency } : {},
		breaking: title.breaking ?? false
	};
}
function readDescription({ source, commits }, context) {
	const message = commits?.at(-1)?.message;
	const read = (body) => parseDescription(body, source.authors[0]?.bot ?? false, context);
	const ofCommit = context.config.description["prefer-commit"] && message ? read(message) : UNREAD;
	return ofCommit.line === null ? read(source.body) : ofCommit;
}
function conflictingLabels({ labels, ...source }, config) {
	return Object.entries(config["exclusive-labels"]).flatMap(([name, patterns]) => {
		const found = labels.filter((label) => matchesAny(patterns, label));
		const winner = patterns.map((pattern) => firstMatching([pattern], found)).find(Boolean);
		const message = `it has more than one ${name} label: ${found.join(", ")}; ${winner} counts, so remove the others`;
		return found.length > 1 ? [warning$1("conflicting-labels", message, subjectOf(source))] : [];
	});
}
function waysToANote({ titles, description }) {
	return plainOnly([...titles.when ?? [], ...description.when ?? []].flatMap(({ labels = [] }) => labels));
}
function whyMissing(config, isDescriptionAsked) {
	const labels = waysToANote(config);
	if (isDescriptionAsked) return "it is labelled to be read from its description, which lists no note";
	if (config.unreleased.enabled) return `it adds nothing to ${config.changelog.file}`;
	if (config.fragments.directory) return `it has no fragment in ${config.fragments.directory}/, and does not say that it needs none`;
	return labels.length > 0 ? `it has no note; label it ${labels.map(quote).join(" or ")}` : "it has no note, and does not say that it needs none";
}
function readSource(subject, context) {
	const { source, paths, fragments, toldBy } = subject;
	const { config } = context;
	const facts = {
		...factsOf(source, paths, context),
		...subject.tracked
	};
	const [isRead, titleWillDo] = [config.description.when, config.titles.when].map((when) => holdsOrUnset(when, facts));
	const found = readDescription(subject, context);
	const isLabelled = config.description.when !== void 0 && Boolean(isRead || titleWillDo);
	const description = {
		...isRead ? found : UNREAD,
		optOut: isLabelled ? null : found.optOut
	};
	const nothing = (reason) => ({
		placed: [],
		origin: null,
		reason,
		description,
		diagnostics: [],
		concerns: []
	});
	const hasOwnNote = fragments.length + description.notes.length > 0;
	const updates = hasOwnNote ? void 0 : readUpdates(source, subject.commits ?? [], paths, config);
	if (fragments.length === 0) {
		if (toldBy?.kind === "manifest") return nothing(`${toldBy.name} takes the place of its notes`);
		if (toldBy && !(toldBy.kind === "edit" && Array.isArray(updates))) return {
			...nothing(`${toldBy.name} speaks for it`),
			origin: "changelog"
		};
		const skipped = whyAnyHolds(config.skip, facts);
		if (skipped) return nothing(`needs no note because of ${skipped}`);
		if (description.optOut) return nothing(`its description says ${quote(description.optOut)}`);
	}
	const { breaking: titleBreaks, ...title } = titleNote(source, context);
	if (typeof updates === "string") return nothing(updates);
	if (!hasOwnNote && !updates && !titleWillDo && config.unreleased.optional) return nothing(`it adds nothing to ${config.changelog.file}, and need not`);
	const written = updates?.map((note) => ({
		...note,
		origin: "dependency"
	})) ?? (fragments.length > 0 ? fragments.flatMap(({ path, notes }) => notes.map((note) => ({
		...note,
		origin: "fragment",
		fragment: path
	}))) : description.notes.map(({ seeTitle, ...note }) => ({
		...note,
		...seeTitle ? title : {},
		origin: "description"
	})));
	const ofNotes = config.skip.filter((condition) => !whyAnyHolds([condition], facts));
	const skipsItself = (note) => whyAnyHolds(ofNotes, {
		...facts,
		labels: [...facts.labels, ...note.labels ?? []],
		text: note.text
	});
	const kept = written.filter((note) => !skipsItself(note));
	if (written[0] && kept.length === 0) return nothing(`needs no note because of ${skipsItself(written[0])}`);
	if (fragments.length > 0 && kept.length === 0) return {
		...nothing("its fragment stands outside the sections"),
		origin: "fragment"
	};
	const origin = kept[0]?.origin ?? (titleWillDo ? "title" : "missing");
	const isUnderTitle = origin === "description" && config.description.layout === "under-title";
	const notes = kept.length > 0 && !isUnderTitle ? kept : [{
		...title,
		origin: "title",
		below: kept
	}];
	const breaks = titleBreaks || description.breaking || marksBreaking(facts.type, source.labels, config);
	const placed = placeNotes(notes, source, {
		...facts,
		hasNote: origin !== "missing"
	}, breaks && origin !== "missing", config);
	const place = subjectOf(source);
	const missing = warning$1("missing-note", whyMissing(config, isLabelled), place);
	const concerns = origin === "missing" && placed.every(({ placements }) => placements.length === 0) ? [missing] : placementConcerns(placed, place);
	const named = origin === "missing" ? "title" : origin === "dependency" ? "update" : origin;
	const from = origin === "title" && facts.kind === "commit" ? "subject" : named;
	const hidden = whereListed(placed, ({ attention }) => !attention);
	return {
		placed,
		origin,
		reason: placed.some(isPrinted) ? `its ${from} is listed under ${whereListed(placed)}` : hidden ? `it belongs to the hidden section ${hidden}` : "it is not listed",
		description,
		diagnostics: origin === "fragment" ? [] : description.diagnostics.map((each) => ({
			...each,
			...place
		})),
		concerns: [...concerns, ...conflictingLabels(source, config)]
	};
}
// packages/commands/src/gather/version-folders.ts
function folderOf(version, { fragments, versioning }) {
	return `${fragments.directory}/${versioning["tag-prefix"]}${version}`;
}
async function readVersionFolders(tree, config, { candidate, previous }, tags) {
	const { directory = "" } = config.fragments;
	const prefix = config.versioning["tag-prefix"];
	const versionOf = (name) => name.startsWith(prefix) && name.endsWith("/") ? name.slice(prefix.length, -1) : "";
	const names = (await tree.names(directory)).filter((name) => isFragmentPath(`${directory}/${name}${name.endsWith("/") ? "x" : ""}`, config));
	const versions = names.map(versionOf).filter(isFolderVersion).sort((a, b) => compareVersions(b, a));
	const latest = (candidate ?? previous)?.written ?? "0.0.0";
	const released = tags.map(({ written }) => written);
	const message = `${directory}/ holds only folders named like ${prefix}1.2.3 or ${prefix}1.2.3-beta1; move this into one`;
	return {
		versions,
		latest,
		newer: versions.filter((version) => isNewerFolder(version, latest, released)),
		diagnostics: names.filter((name) => !isFolderVersion(versionOf(name))).map((name) => error$1("not-a-version-folder", message, { file: `${directory}/${name.replace(/\/$/, "")}` }))
	};
}
function severalNewer({ newer, latest }, config) {
	const prefix = config.versioning["tag-prefix"];
	const named = newer.slice(0, 5).map((version) => prefix + version).join(", ") + (newer.length > 5 ? " and more" : "");
	return error$1("several-next-versions", `only one folder may be newer than ${prefix}${latest}, but ${named} are; merge them, or give the tag`, { file: config.fragments.directory ?? "" });
}
// packages/commands/src/gather/folder-rules.ts
function bumpOfFragments(fragments, config) {
	const context = {
		config,
		vocabulary: vocabularyOf(config),
		templateLines: new Set()
	};
	return highestBump(readSource({
		source: NOBODY,
		paths: [],
		fragments
	}, context).placed.map(({ bump }) => bump));
}
function nameClashes(paths, config) {
	const { syntax, "orphan-prefix": orphanPrefix } = config.fragments;
	return syntax === "file-name" ? duplicateNames(paths, vocabularyOf(config).types, orphanPrefix) : [];
}
async function surveyVersionFolders(tree, added, config, baseline, tags) {
	const folders = await readVersionFolders(tree, config, baseline, tags);
	const { newer, latest } = folders;
	if (newer.length > 1) return { diagnostics: [...folders.diagnostics, severalNewer(folders, config)] };
	const [proposed] = newer;
	const folder = folderOf(proposed ?? expectedFolder(latest, bumpOfFragments(added, config), config), config);
	const files = proposed ? await listFragments(tree, config, folder) : [];
	const fragments = await readFragments(tree, files, config);
	const declaresStable = fragments.some(({ fields }) => fields?.[config.fragments["per-version"]?.["stable-field"] ?? ""] === true);
	const isStray = (path) => !path.startsWith(`${folder}/`) || path.includes("/", folder.length + 1);
	const strays = new Set([...added, ...files].map(({ path }) => path).filter(isStray));
	return {
		diagnostics: [
			...folders.diagnostics,
			...fragments.filter(({ path }) => !added.some((each) => each.path === path)).flatMap((fragment) => fragment.diagnostics),
			...proposed ? folderVersionFaults({
				latest,
				proposed,
				bump: bumpOfFragments(fragments, config),
				declaresStable
			}, config) : [],
			...[...strays].map((file) => error$1("wrong-version-folder", `a new fragment belongs directly in ${folder}/`, {
				file,
				line: 1
			}))
		],
		version: proposed
	};
}
async function surveyFolder(tree, added, config, baseline, tags) {
	if (config.fragments["per-version"]) return surveyVersionFolders(tree, added, config, baseline, tags);
	if (config.fragments.syntax !== "file-name" || added.length === 0) return { diagnostics: [] };
	return { diagnostics: nameClashes((await listFragments(tree, config)).map(({ path }) => path), config).filter(({ file }) => added.some(({ path }) => path === file)) };
}
// packages/presets/src/index.ts
const FOLDER = (0, node_path.join)((0, node_path.dirname)((0, node_url.fileURLToPath)(require("url").pathToFileURL(__filename).href)), "data");
function presetNames() {
	return (0, node_fs.readdirSync)(FOLDER).filter((file) => file.endsWith(".yml")).map((file) => file.replace(/\.yml$/, "")).sort();
}
function presetText(name) {
	return presetNames().includes(name) ? (0, node_fs.readFileSync)((0, node_path.join)(FOLDER, `${name}.yml`), "utf8") : null;
}
function parsedPreset(name) {
	const file = (0, node_path.join)(FOLDER, `${name}.json`);
	return presetNames().includes(name) && (0, node_fs.existsSync)(file) ? JSON.parse((0, node_fs.readFileSync)(file, "utf8")) : void 0;
}
// packages/commands/src/config/file.ts
const USUAL_PATH = ".github/release-notes.yml";
const CONFIG_NAME = /^release-notes\.ya?ml$/i;
function isUsualConfigPath(path) {
	return path.startsWith(".github/") && CONFIG_NAME.test(path.slice(8));
}
async function readConfigAt(tree, file) {
	const found = (await tree.read([file])).get(file);
	return found ? {
		file,
		text: found.text
	} : null;
}
async function readUsualConfig(tree) {
	const [names, usual] = await Promise.all([tree.names(".github"), readConfigAt(tree, USUAL_PATH)]);
	const [path, second] = names.map((name) => `.github/${name}`).filter(isUsualConfigPath);
	if (path && second) throw setupFailure("two-configs", `${second} is a config too; keep one of the two`, { file: path });
	if (!path) return null;
	return path === ".github/release-notes.yml" ? usual : readConfigAt(tree, path);
}
// packages/commands/src/config/parents.ts
function extendedBy({ value }) {
	return isMapping(value) ? validate(parentSpelling, value.extends).value : void 0;
}
function parentFailure(child, code, problem) {
	const place = {
		file: child.file,
		line: child.locate(["extends"]).line
	};
	return setupFailure(code, `cannot extend ${extendedBy(child)}: ${problem}`, place);
}
async function readParent({ reach }, child, spelt) {
	const missing = (problem) => parentFailure(child, "missing-parent", problem);
	const { repository, path, ref = "HEAD" } = parentOf(spelt);
	if (!reach) throw missing("it is read from GitHub, so set GITHUB_TOKEN or GH_TOKEN, and leave out --offline");
	const history = githubHistory(reach(repository));
	const tree = history.tree(ref);
	const [commit, found] = await Promise.all([history.resolve(ref), path ? readConfigAt(tree, path) : readUsualConfig(tree)]).catch((cause) => {
		if (!isTrouble(cause, "not-found", "forbidden")) throw cause;
		throw missing(`there is no such repository, or the token may not read it; a workflow's own token reads no private repository but its own`);
	});
	if (!commit) throw missing(`${repository} has no branch, tag or commit ${ref}`);
	if (!found) throw missing(`${repository} has no file ${path ?? ".github/release-notes.yml"}`);
	return parseYaml(`${repository.toLowerCase()}:${found.file}${ref === "HEAD" ? "" : `@${ref}`}`, found.text);
}
async function withParents(project, own) {
	const chain = [own];
	for (let child = own, spelt = extendedBy(own); spelt; spelt = extendedBy(child)) {
		const parent = await readParent(project, child, spelt);
		const files = chain.map(({ file }) => file);
		if (files.includes(parent.file)) {
			const cycle = [...files.slice(files.indexOf(parent.file)), parent.file].join(" extends ");
			throw parentFailure(child, "config-cycle", `that makes a cycle, since ${cycle}`);
		}
		chain.push(parent);
		child = parent;
	}
	return chain.reverse();
}
// packages/commands/src/config.ts
function isConfigPath(path, { config }) {
	return config ? path === config.replace(/^\.\//, "") : isUsualConfigPath(path);
}
function presetLayers(name, namedIn) {
	const text = presetText(name);
	if (text === null) {
		const place = namedIn ? {
			file: namedIn.file,
			line: namedIn.locate(["preset"]).line
		} : {};
		throw setupFailure("unknown-preset", `there is no preset ${quote(name)}; ${suggest(name, presetNames())}`, place);
	}
	const [file, value] = [`preset ${name}`, parsedPreset(name)];
	const layer = value ? {
		file,
		value,
		diagnostics: [],
		locate: (path) => parseYaml(file, text).locate(path)
	} : parseYaml(file, text);
	trustPatternsIn(layer.value);
	const parent = presetKeyOf(layer);
	return [...parent ? presetLayers(parent, layer) : [], layer];
}
function presetKeyOf(layer) {
	return isMapping(layer?.value) && typeof layer.value.preset === "string" ? layer.value.preset : void 0;
}
function layersOf(own, preset) {
	const naming = !preset && own.findLast(presetKeyOf) || null;
	const name = preset || presetKeyOf(naming) || "default";
	return {
		name,
		presets: presetLayers(name, naming),
		own
	};
}
function resolve({ name, presets, own }, foreign) {
	return {
		...resolveConfig([
			...presets,
			...foreign,
			...own
		], templateFaults),
		preset: name,
		extends: void 0
	};
}
async function withImports(layers, tree) {
	const declared = [...layers.presets, ...layers.own].map(({ value }) => isMapping(value) ? value.imports : void 0).findLast(Boolean);
	const imports = validate(importsSchema, declared).value ?? [];
	const texts = await tree.read(imports.flatMap(({ files }) => files));
	return resolve(layers, imports.flatMap(({ syntax, files }) => files.flatMap((file) => texts.has(file) && foreignLayer(syntax, file, texts.get(file)?.text ?? "") || []).slice(0, 1)));
}
async function readConfig(project, trees, path) {
	if (!path) return readUsualConfig(trees[0]);
	if (!project.workflow) return {
		file: path,
		text: readUserFile(path).text
	};
	const file = path.replace(/^\.\//, "");
	for (const tree of trees) {
		const found = await readConfigAt(tree, file);
		if (found) return found;
	}
	throw setupFailure("missing-config", "there is no such file; \"config\" is a path from the root of the repository", { file });
}
async function loadConfig(project, trees, options) {
	const source = await readConfig(project, trees, options.config);
	return withImports(layersOf(source ? await withParents(project, parseYaml(source.file, source.text)) : [], options.preset), trees[0]);
}
// packages/commands/src/environment.ts
function address(variables, name) {
	const value = variables[name]?.trim().replace(/\/+$/, "");
	if (!value) return void 0;
	if (/^https?:\/\/[\w.:[\]-]+(?:\/[\w./-]*)?$/.test(value) && URL.canParse(value)) return value;
	throw setupFailure("bad-environment", `${name} must be an address such as https://github.example.com`);
}
function addressesOf(variables) {
	const serverUrl = address(variables, "GITHUB_SERVER_URL");
	const implied = !serverUrl || serverUrl === "https://github.com" ? "https://api.github.com" : `${serverUrl}/api/v3`;
	return {
		apiUrl: address(variables, "GITHUB_API_URL") ?? implied,
		serverUrl
	};
}
function patienceOf(variables) {
	const seconds = (name, fallback) => {
		const value = variables[name]?.trim();
		if (!value) return fallback;
		if (/^\d{1,6}(\.\d+)?$/.test(value)) return Number(value);
		throw setupFailure("bad-environment", `${name} must be a number of seconds, but is ${quote(value)}`);
	};
	return {
		timeout: seconds("RELEASE_NOTES_TIMEOUT", 30),
		retryDelay: seconds("RELEASE_NOTES_RETRY_DELAY", 1),
		longestWait: seconds("RELEASE_NOTES_LONGEST_WAIT", 900)
	};
}
function requireWellFormed(token) {
	if (/^[\x21-\x7e]+$/.test(token)) return token;
	throw setupFailure("bad-token", "the token holds a space, a line break or another character that no token has");
}
function requireRepositoryName(name) {
	if (/^[\w-]+\/(?!\.+$)[\w.-]+$/.test(name)) return name;
	throw setupFailure("bad-repository", `${quote(name)} is not a repository; write it as OWNER/NAME`);
}
function parseRemote(url) {
	const [, host, scpHost, name] = /^(?:(?:https?|ssh|git):\/\/(?:[^@/]*@)?([\w.-]+)(?::\d+)?\/|[\w.-]+@([\w.-]+):)([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(url ?? "") ?? [];
	return name ? {
		host: host ?? scpHost ?? "",
		name
	} : null;
}
// packages/commands/src/project.ts
const SILENT = {
	progress: () => void 0,
	info: () => void 0
};
async function openClone({ cwd, workflow }, reporter) {
	if (!workflow) return Clone.open(cwd);
	try {
		return await Clone.open(cwd);
	} catch (cause) {
		reporter.info(`The checkout is not used: ${cause instanceof Error ? cause.message : cause}`);
		return null;
	}
}
async function openProject(options) {
	const { variables = {}, reporter = SILENT, token } = options;
	const found = await openClone(options, reporter);
	const { apiUrl, serverUrl } = addressesOf(variables);
	const origin = parseRemote(found?.originUrl ?? null);
	const given = options.repository || variables.GITHUB_REPOSITORY;
	const host = new URL(serverUrl ?? apiUrl).hostname.replace(/^api\./, "");
	const isOnGitHub = origin && (origin.host.includes(host) || !origin.host.includes(".") || variables.GITHUB_API_URL);
	const name = given ? requireRepositoryName(given) : isOnGitHub ? origin.name : void 0;
	const server = serverUrl ?? (apiUrl.endsWith("/api/v3") ? apiUrl.slice(0, -7) : "https://github.com");
	const reach = token ? connect({
		token: requireWellFormed(token),
		apiUrl,
		patience: patienceOf(variables),
		reporter
	}) : null;
	const github = name && reach ? reach(name) : null;
	const repositoryPart = (full) => full.toLowerCase().replace(/^.*\//, "");
	const clone = github && origin && repositoryPart(origin.name) !== repositoryPart(github.name) ? null : found;
	const remote = github && githubHistory(github);
	return {
		workspace: new Workspace(found?.root ?? options.cwd),
		clone,
		github,
		reach,
		history: clone ? remote ? combinedHistory(clone, remote) : offlineHistory(clone) : remote,
		repository: name ? {
			name,
			url: `${server}/${name}`
		} : null,
		workflow: options.workflow ?? null,
		reporter
	};
}
function requireGitHub({ github, repository }, toDo) {
	if (github) return github;
	throw setupFailure("needs-github", `${toDo} needs ${repository ? "a token; set GITHUB_TOKEN or GH_TOKEN, and leave out --offline" : "to know the repository, and a token; pass --repo OWNER/NAME and set GITHUB_TOKEN"}`);
}
async function tagsOf({ github, clone }) {
	if (github) return listTags(github);
	return clone ? (await clone.refs()).tags : [];
}
async function trunkOf({ github, clone }) {
	if (github) return defaultBranch(github);
	const refs = await clone?.refs();
	const commit = refs?.defaultBranch && refs.branches.get(refs.defaultBranch);
	return refs?.defaultBranch && commit ? {
		name: refs.defaultBranch,
		commit
	} : null;
}
// packages/commands/src/changelog/read.ts
const LINK_TARGET = /^[\w./-]{1,500}[./]\w+$/;
async function namesakeOf(tree, path) {
	const folder = path.slice(0, path.lastIndexOf("/") + 1);
	const paths = (await tree.names(folder.slice(0, -1))).map((name) => folder + name);
	return paths.includes(path) ? path : paths.find((other) => other.toLowerCase() === path.toLowerCase());
}
async function readChangelog(tree, path) {
	const file = (await tree.read([path])).get(path);
	const refuse = (found) => {
		throw setupFailure("misplaced-changelog", `${found}; rename the real file, or name it in the config`, { file: path });
	};
	if (file) return LINK_TARGET.test(file.text) ? refuse(`it is a symbolic link to ${quote(file.text)}`) : file;
	const namesake = await namesakeOf(tree, path);
	if (namesake === path) refuse("it is a folder, or a symbolic link to a file that does not exist");
	return namesake ? refuse(`there is no such file, but there is ${namesake}`) : void 0;
}
// packages/commands/src/own-changes.ts
const OWN_SUBJECT = /^chore\(release-notes\): (?:update the changelog for|prune the fragments of) \S+(?: \(#\d+\))?$/;
const OWN_BRANCH = /^release-notes\/(?:changelog|prune)\//;
function isOwnSubject(subject) {
	return OWN_SUBJECT.test(subject);
}
function isOwn({ title, branches }) {
	return branches?.head !== null && (isOwnSubject(title) || OWN_BRANCH.test(branches?.head ?? ""));
}
// packages/commands/src/compile/issue-records.ts
function handlesOf(people) {
	return distinctPeople(people).filter(({ login }) => login).map(handleOf).sort();
}
function labelsOf({ labels, type }) {
	return type ? [...labels, type.toLowerCase()] : labels;
}
var Forest = class {
	#tracker;
	#folded;
	#context;
	shown = new Map();
	constructor(tracker, folded, context) {
		this.#tracker = tracker;
		this.#folded = folded;
		this.#context = context;
	}
	factsOf(issue) {
		const { title, body, state, author } = issue;
		const kind = issue.subIssues.length > 0 ? "parent" : "issue";
		return {
			labels: labelsOf(issue),
			author: author ?? void 0,
			title,
			body,
			paths: [],
			kind,
			state,
			linked: this.hasWork(issue)
		};
	}
	whySkipped(issue) {
		return whyAnyHolds(this.#context.config.skip, this.factsOf(issue));
	}
	#subIssues({ subIssues }) {
		return subIssues.flatMap((id) => this.#tracker.issues.get(id) ?? []);
	}
	topOf(issue) {
		const parent = this.#tracker.issues.get(issue.parent ?? "");
		return parent && !this.whySkipped(parent) ? this.topOf(parent) : issue;
	}
	hasWork(issue) {
		const counts = (child) => (child.subIssues.length > 0 || child.state === "closed") && this.hasWork(child);
		return this.#folded.has(issue.id) || issue.repository !== null || this.#subIssues(issue).some(counts);
	}
	entryOf(issue) {
		const { config } = this.#context;
		const isParent = (each) => each.subIssues.length > 0;
		const isShown = (child) => !this.whySkipped(child) && (issue.state === "closed" || (isParent(child) || child.state === "closed") && this.hasWork(child));
		const subIssues = this.#subIssues(issue);
		const children = subIssues.filter(isShown).sort((a, b) => Number(isParent(b)) - Number(isParent(a)) || a.number - b.number).map((child) => this.entryOf(child));
		const pulls = this.#folded.get(issue.id) ?? [];
		const workers = pulls.flatMap(({ source }) => [...source.authors, ...this.#tracker.links.get(source.pr ?? 0)?.assignees ?? []]);
		const { number, repository, state } = issue;
		const progress = [subIssues.filter((child) => child.state === "closed").length, issue.subIssues.length];
		const entry = {
			id: `issue ${repository ?? ""}#${number}`,
			text: polish(issue.title, config.text),
			format: config.titles.format,
			prs: pulls.flatMap(({ source }) => source.pr ?? []).sort((a, b) => a - b),
			commits: [],
			issues: repository ? [] : [number],
			fragments: [],
			authors: handlesOf(issue.author ? [issue.author] : []),
			labels: labelsOf(issue),
			type: issue.type,
			scope: null,
			breaking: marksBreaking(void 0, labelsOf(issue), config),
			origin: "title",
			mergedAt: pulls.at(-1)?.source.mergedAt ?? null,
			notes: notesBelow([...parseDescription(issue.body, false, this.#context).notes, ...pulls.flatMap(({ notes }) => notes)], config),
			assignees: handlesOf(issue.assignees),
			developers: [...new Set([...handlesOf([...issue.assignees, ...workers]), ...children.flatMap(({ developers = [] }) => developers)])].sort(),
			issue: {
				number,
				repository,
				state,
				...isParent(issue) ? { progress } : {}
			},
			...children.length > 0 ? { children } : {}
		};
		this.shown.set(issue.id, entry);
		return entry;
	}
};
function recordIssues(tracker, folded, closed, context) {
	const forest = new Forest(tracker, folded, context);
	const records = {
		placed: [],
		ledger: [],
		diagnostics: [],
		outcomes: new Map()
	};
	const settle = (issue, ids, outcome) => {
		if (!issue.repository) records.ledger.push({
			issue: issue.number,
			title: issue.title,
			...outcome
		});
		const name = `${issue.repository ?? ""}#${issue.number}`;
		for (const id of ids) records.outcomes.set(id, {
			...outcome,
			reason: `folded into the issue ${name}: ${outcome.reason}`
		});
	};
	const record = (issue) => {
		const before = forest.shown.size;
		const [entry, change] = [forest.entryOf(issue), forest.factsOf(issue)];
		const placed = [placeEntry(entry, {
			own: { labels: [] },
			change,
			breaking: entry.breaking,
			isListable: change.linked === true
		}, context.config)];
		const concerns = placementConcerns(placed, { issue: issue.number });
		records.placed.push(...placed);
		records.diagnostics.push(...concerns);
		const reason = concerns[0]?.message ?? (placed.some(isPrinted) ? `listed under ${whereListed(placed)}` : "its section is hidden");
		settle(issue, [...forest.shown.keys()].slice(before), {
			status: concerns.length > 0 ? "attention" : placed.some(isPrinted) ? "listed" : "skipped",
			reason
		});
	};
	for (const issue of [...new Set([...folded.keys(), ...closed])].flatMap((id) => tracker.issues.get(id) ?? [])) {
		const skipped = forest.whySkipped(issue);
		if (skipped) settle(issue, [issue.id], {
			status: "skipped",
			reason: `needs no note because of ${skipped}`
		});
		if (skipped || forest.shown.has(issue.id)) continue;
		const top = forest.topOf(issue);
		if (!forest.shown.has(top.id) && (top.state === "closed" || forest.hasWork(top))) record(top);
		if (!forest.shown.has(issue.id)) record(issue);
	}
	return records;
}
// packages/commands/src/compile/folding.ts
function trackedFacts({ pr }, tracker) {
	return tracker ? { linked: tracker.links.get(pr ?? 0)?.isDangling ?? false } : void 0;
}
function foldIntoIssues(readings, tracker, context) {
	if (!tracker) return {
		readings,
		placed: [],
		ledger: [],
		diagnostics: []
	};
	const issuesOf = ({ pr }) => tracker.links.get(pr ?? 0)?.issues ?? [];
	const folded = groupBy([...readings].flatMap(([source, { origin, description }]) => issuesOf(source).map((id) => ({
		id,
		isSkipped: origin === null,
		source,
		notes: description.notes
	}))).filter(({ isSkipped }) => !isSkipped), ({ id }) => id);
	const linked = new Set([...tracker.links.values()].flatMap(({ issues }) => issues));
	const { outcomes, ...records } = recordIssues(tracker, folded, tracker.closed.filter((id) => !linked.has(id)), context);
	const refolded = [...readings].map(([source, reading]) => {
		const own = reading.origin === null ? [] : issuesOf(source).flatMap((id) => outcomes.get(id) ?? []);
		if (own.length > 0) {
			const status = [
				"attention",
				"listed",
				"skipped"
			].find((each) => own.some((outcome) => outcome.status === each));
			return [source, {
				...reading,
				placed: [],
				concerns: [],
				reason: own.map(({ reason }) => reason).join("; "),
				status: status ?? "skipped"
			}];
		}
		const assignees = tracker.links.get(source.pr ?? 0)?.assignees ?? [];
		const people = {
			assignees: handlesOf(assignees),
			developers: handlesOf([...assignees, ...source.authors])
		};
		return [source, {
			...reading,
			placed: reading.placed.map((each) => ({
				...each,
				entry: {
					...each.entry,
					...people
				}
			}))
		}];
	});
	return {
		...records,
		readings: new Map(refolded)
	};
}
// packages/commands/src/compile/ledger.ts
function onlyTendsFragments(change, { config }) {
	const paths = pathsOf(change.files);
	return paths.length > 0 && paths.every((path) => isFragmentPath(path, config) || isBundlePath(path, config));
}
// packages/commands/src/compile/people.ts
function thanked(people, { exclude, sort, "accounts-only": needsAccount }) {
	const orderOf = (person) => `${sort === "name" ? person.name ?? "" : ""} ${handleOf(person)}`.toLowerCase();
	return distinctPeople(people).filter((person) => !person.bot && !isOneOf(exclude, person) && (person.login || !needsAccount)).sort((a, b) => compare$1(orderOf(a), orderOf(b))).map(handleOf);
}
function peopleOf({ listed, all, reviewers, tracker }, config) {
	const authors = (config.contributors.of === "all" ? [...listed, ...all] : listed).flatMap((source) => source.authors);
	const tracked = [...tracker?.issues.values() ?? [], ...tracker?.links.values() ?? []].flatMap((each) => [...each.assignees, ..."author" in each && each.author ? [each.author] : []]);
	const everyone = [
		...authors,
		...listed.flatMap(({ credited }) => credited ?? []),
		...reviewers,
		...tracked
	];
	return {
		people: Object.fromEntries(everyone.toReversed().map(({ email, ...person }) => [handleOf({
			email,
			...person
		}), person])),
		contributors: thanked(authors, config.contributors).map((handle) => ({ handle })),
		reviewers: thanked(reviewers, config.contributors)
	};
}
// packages/commands/src/compile/written.ts
function latestStable(sections, { versioning }) {
	const stables = sections.flatMap(({ version: written }) => {
		const version = orderOf(written);
		return written && version && !isPrerelease(version) ? [{
			written,
			version
		}] : [];
	});
	if (versioning.source === "changelog") stables.sort((a, b) => compareVersions(b.version, a.version));
	return stables[0] ?? null;
}
function raisedBaseline(baseline, stable, { versioning }) {
	const untagged = (version) => ({
		...version,
		name: "",
		commit: "",
		committedAt: 0
	});
	if (versioning.source === "changelog") return {
		...baseline,
		stable: untagged(stable ?? {
			written: "0.0.0",
			version: "0.0.0"
		}),
		candidate: null
	};
	if (!stable || baseline.stable && compareVersions(stable.version, baseline.stable.version) <= 0) return baseline;
	const isAhead = baseline.candidate && compareVersions(baseline.candidate.version, stable.version) > 0;
	return {
		...baseline,
		stable: untagged(stable),
		candidate: isAhead ? baseline.candidate : null
	};
}
// packages/commands/src/compile/written-entries.ts
function placeWritten(notes, context) {
	return placeNotes(notes.map((note) => ({
		...note,
		origin: "changelog"
	})), NOBODY, factsOf(NOBODY, [], context), false, context.config).map((each) => ({
		...each,
		entry: {
			...each.entry,
			id: `changelog:${digest(each.entry.text)}`
		}
	}));
}
// packages/commands/src/gather/credits.ts
async function withCredit(github, source, config) {
	if (!github || source.pr === null || config.contributors.credit === "author") return source;
	const credited = await firstCommitAuthor(github, source.pr);
	return credited?.login ? {
		...source,
		credited
	} : source;
}
// packages/commands/src/gather/templates.ts
const FOLDERS = [
	".github",
	"",
	"docs"
];
async function templatePaths(tree, folder) {
	const paths = (await tree.names(folder)).map(async (name) => {
		const path = folder ? `${folder}/${name}` : name;
		if (/^pull_request_template(?:\.md|\.txt)?$/i.test(name)) return [path];
		if (!/^pull_request_template\/$/i.test(name)) return [];
		return (await tree.names(path.slice(0, -1))).filter((file) => /\.md$/i.test(file)).map((file) => path + file);
	});
	return (await Promise.all(paths)).flat();
}
async function readTemplateLines(trees) {
	const texts = trees.map(async (tree) => {
		const paths = await Promise.all(FOLDERS.map((folder) => templatePaths(tree, folder)));
		return [...(await tree.read(paths.flat())).values()].map(({ text }) => text);
	});
	return templateLinesOf((await Promise.all(texts)).flat());
}
// packages/commands/src/gather/tracker.ts
var IssueLoader = class {
	issues = new Map();
	#asked = new Map();
	#github;
	#withHierarchy;
	constructor(github, withHierarchy) {
		this.#github = github;
		this.#withHierarchy = withHierarchy;
	}
	async load(which) {
		const asking = this.#asked.get(which) ?? loadIssue(this.#github, which, this.#withHierarchy);
		this.#asked.set(which, asking);
		const issue = await asking;
		if (issue) this.issues.set(issue.id, issue);
		return issue;
	}
	async loadRelatives() {
		const unknown = [...this.issues.values()].flatMap(({ parent, subIssues }) => [...parent ? [parent] : [], ...subIssues]).filter((id) => !this.issues.has(id) && !this.#asked.has(id));
		if (unknown.length === 0) return;
		await Promise.all(unknown.map((id) => this.load(id)));
		await this.loadRelatives();
	}
};
async function gatherTracker(github, sources, window, config) {
	if (!github || !config.issues.records) return null;
	const loader = new IssueLoader(github, config.issues.hierarchy);
	const linksOf = async (pr, body) => {
		const { issues: closing, assignees } = await pullRequestLinks(github, pr);
		const found = await Promise.all([...closing, ...closedIssueNumbers(body)].map((which) => loader.load(which)));
		return [pr, {
			issues: [...new Set(found.flatMap((issue) => issue?.id ?? []))],
			isDangling: found.includes(null),
			assignees
		}];
	};
	const closedIn = (what) => window ? closedBetween(github, what, window.after, window.until) : [];
	const [links, closedIssues, closedPulls] = await Promise.all([
		Promise.all(sources.flatMap(({ pr, body }) => pr === null ? [] : [linksOf(pr, body)])),
		closedIn("issues"),
		closedIn("pullRequests")
	]);
	const [closed, abandoned] = await Promise.all([Promise.all(closedIssues.map((number) => loader.load(number))), Promise.all(closedPulls.map((number) => loadPullRequest(github, number)))]);
	await loader.loadRelatives();
	return {
		issues: loader.issues,
		links: new Map(links),
		closed: closed.flatMap((issue) => issue?.id ?? []),
		abandoned: abandoned.flatMap((pull) => pull ?? [])
	};
}
// packages/commands/src/compile/changelog-review.ts
function notesOf(outline, config, isWanted) {
	const hold = holdOf(outline, config);
	return outline.sections.filter(({ version }) => isWanted(version)).flatMap((section) => readWritten(writtenText(outline, section, hold), outline.definitions, config).notes);
}
function reviewChangelog(path, before, after, config) {
	const [base, head] = [outlineChangelog(before), outlineChangelog(after)];
	const keyOf = ({ code, message }) => `${code} ${message}`;
	const inherited = new Set(before === "" ? [] : validateChangelog(path, base, config).map(keyOf));
	const section = unreleasedOf(head);
	const isOwed = ({ code }) => code === "unreleased-missing" && config.unreleased["after-release"] === "remove";
	const faults = validateChangelog(path, head, config).flatMap((fault) => {
		if (isOwed(fault) || !inherited.has(keyOf(fault))) return [fault];
		return isError(fault) ? [{
			...fault,
			severity: "warning",
			message: `${fault.message} (it was so before)`
		}] : [];
	});
	const versions = new Set(head.sections.map(({ version }) => version));
	const known = new Set(notesOf(base, config, (version) => !version || !versions.has(version)).map(({ text }) => text));
	const declared = section && config.unreleased["release-type"] ? declaredBump(section) : void 0;
	const added = notesOf(head, config, (version) => version === null).filter(({ text }) => !known.has(text));
	return {
		notes: declared === "none" ? [] : added,
		declared,
		stable: latestStable([...base.sections, ...head.sections], config),
		diagnostics: faults
	};
}
// packages/commands/src/compile/requirements.ts
function brokenRules({ check }, facts, { origin }) {
	return check.require.filter(({ when }) => when.length > 0 ? whyAnyHolds(when, facts) : !facts.author?.bot).flatMap(({ labels, "no-labels": banned, title, description, note, message, example }) => {
		const forbidden = firstMatching(banned, facts.labels);
		return [
			[
				"missing-label",
				labels.length > 0 && !firstMatching(labels, facts.labels),
				"a label is missing",
				`add one of the labels ${labels.join(", ")}`
			],
			[
				"forbidden-label",
				forbidden,
				`it has the label ${quote(forbidden ?? "")}`,
				"it cannot be merged with that"
			],
			[
				"bad-title",
				title && !match(title, facts.title),
				`the title is ${quote(facts.title)}`,
				`it must match ${title}`
			],
			[
				"bad-description",
				description && !match(description, withoutComments(facts.body)),
				"the description lacks something",
				`it must match ${description}`
			],
			[
				"note-required",
				note && origin === null,
				"it opts out of the release notes",
				"a change of this kind needs a real note"
			]
		].flatMap(([code, isBroken, found, wanted]) => isBroken ? [error$1(code, `${found}; ${message ?? wanted}`, example ? { fix: example } : {})] : []);
	});
}
function suggestedNote(source, { config, vocabulary }) {
	return parseTitle(source.title, vocabulary.types).text || plainOnly(config.description.placeholders).at(-1) || "TBD";
}
function missingFragment({ pr, title }, { config, vocabulary }) {
	const rules = config.fragments;
	const types = vocabulary.types.filter((type) => !Object.hasOwn(rules["text-for"], type));
	const note = {
		text: title || "Say what changes",
		type: types.find((type) => /fix|bug/i.test(type)) ?? types[0] ?? "",
		issues: pr ? [pr] : []
	};
	const isNeeded = ({ required, means, "optional-for": optional }) => (required || optional.length > 0) && (means === void 0 || means === "scope");
	const fields = Object.entries(rules.fields).flatMap(([key, rule]) => isNeeded(rule) ? [[key, rule["one-of"][0] ?? "..."]] : []);
	const stem = rules.syntax === "file-name" ? `${pr ?? "<issue>"}.${note.type}` : rules["named-for-pr"] ? pr ?? "<number>" : "<any name>";
	const path = `${rules.directory}/${rules["per-version"] ? "<next version>/" : ""}${stem}${extensionOf(rules)}`;
	const [skipLine] = plainOnly(config.description["skip-lines"]);
	const optOut = skipLine ? `, or put ${skipLine} on a line of the description if users will not notice this change` : "";
	const fix = renderFragment({
		notes: [note],
		pr: pr ?? void 0,
		fields: Object.fromEntries(fields)
	}, {
		rules,
		repositoryUrl: null
	});
	return {
		severity: config.check["missing-note"],
		code: "missing-note",
		message: `there is no fragment; add ${path}, like this${optOut}`,
		fix: fix.trimEnd()
	};
}
function missingChangelogEntry(source, context) {
	const { unreleased, changelog, check } = context.config;
	const heading = unreleased["after-release"] === "remove" ? `## Unreleased${unreleased["release-type"] ? " [patch]" : ""}\n\n` : "";
	return {
		severity: check["missing-note"],
		code: "missing-note",
		message: `${changelog.file} does not tell of this change; add this ${heading ? "above its releases" : "under Unreleased"}`,
		fix: `${heading}### ${unreleased.groups[0] ?? Object.keys(unreleased.types)[0] ?? "Changed"}\n\n- ${suggestedNote(source, context)}`
	};
}
function missingNote(source, { description }, context) {
	const { config } = context;
	const { headings, fences, none } = config.description;
	const { directory } = config.fragments;
	const [heading, optOut, text] = [
		plainOnly(headings)[0],
		plainOnly(none)[0],
		suggestedNote(source, context)
	];
	if (config.unreleased.enabled && !directory && !heading) return missingChangelogEntry(source, context);
	if (directory && !heading && fences.length === 0) return missingFragment(source, context);
	const isStarted = description.line !== null;
	const labels = waysToANote(config).filter((label) => !firstMatching([label], source.labels));
	const needsLabel = labels.length === waysToANote(config).length && labels.length > 0;
	const ways = [
		...needsLabel ? [`have it labelled ${labels.map(quote).join(" or ")}`] : [isStarted ? "write what changes for users here" : "add a section like this to the description"],
		...directory ? [`add a fragment to ${directory}/`] : [],
		...optOut && (needsLabel || labels.length === 0) ? [`write "${optOut}" as the note if users will not notice this change`] : []
	];
	const section = heading ? `${heading.endsWith(":") ? "" : "## "}${heading}\n\n- ${text}` : `\`\`\`${fences[0] ?? ""}\n${text}\n\`\`\``;
	const found = isStarted ? "the release notes are empty, or still as the template has them" : "there is no release note";
	return {
		severity: isStarted ? "error" : config.check["missing-note"],
		code: "missing-note",
		message: `${found}; ${ways.join(", or ")}`,
		...description.line === null ? {} : { line: description.line },
		...needsLabel ? {} : { fix: isStarted ? `${heading ? "- " : ""}${text}` : section }
	};
}
// packages/commands/src/compile/written-fragment.ts
function keepFragmentInStep(submission, canWrite, context, repositoryUrl) {
	const { source, fragments, files, originals } = submission;
	const { config, vocabulary } = context;
	const rules = config.fragments;
	const unchanged = (diagnostics) => ({
		submission,
		edit: null,
		diagnostics: diagnostics.map((each) => ({
			...subjectOf(source),
			...each
		}))
	});
	if (!config.check["write-fragment"] || source.pr === null || originals.length > 0) return unchanged([]);
	const stem = `${rules.directory}/${source.pr}`;
	const present = fragments.find(({ path }) => path.replace(/\.\w+$/, "") === stem);
	const path = present?.path ?? stem + extensionOf(rules);
	const { notes, optOut, diagnostics } = parseDescription(source.body, source.authors[0]?.bot ?? false, context);
	const faults = diagnostics.filter((each) => isError(each) && each.code !== "empty-changelog-section");
	if (faults.length > 0) return unchanged(present ? faults : []);
	const others = {
		fragments: fragments.filter((each) => each !== present),
		files: files.filter((file) => file.path !== path)
	};
	if (optOut) {
		if (!present) return unchanged([]);
		const conflict = error$1("fragment-beside-skip", "the description says that there is nothing to announce; delete this file, or take that back", {
			file: path,
			line: 1
		});
		return canWrite ? {
			submission: {
				...submission,
				...others
			},
			edit: {
				path,
				content: null
			},
			diagnostics: []
		} : unchanged([conflict]);
	}
	if (notes.length === 0 || (present ? !canWrite : others.fragments.some(({ pr }) => pr === null || pr === source.pr))) return unchanged([]);
	const title = parseTitle(source.title, vocabulary.types).text;
	const content = renderFragment({
		notes: notes.map((note) => note.seeTitle ? {
			...note,
			text: title
		} : note),
		pr: source.pr
	}, {
		rules,
		repositoryUrl
	});
	if (!canWrite) return unchanged([error$1("fragment-needed", `this run cannot write to the branch, so add the file ${path} with this content`, { fix: content })]);
	const written = parseFragment(path, content, config, vocabulary);
	return {
		submission: {
			...submission,
			fragments: [...others.fragments, written],
			files: [...others.files, {
				path,
				status: "added"
			}]
		},
		edit: written.diagnostics.some(isError) ? null : {
			path,
			content: utf8File(content)
		},
		diagnostics: []
	};
}
// packages/commands/src/compile/verdict.ts
function isReleaseWork({ source, files }, context) {
	const { config } = context;
	const isChangelog = ({ path }) => path === config.changelog.file;
	const writesBundle = files.some(({ path, status }) => status !== "removed" && isBundlePath(path, config));
	const prunes = files.some(({ path, status }) => status === "removed" && isFragmentPath(path, config));
	return isOwn(source) || writesBundle || prunes && files.some(isChangelog) || onlyTendsFragments({ files }, context);
}
function faultsOf({ source, files, originals }, reading, context) {
	const { config } = context;
	const facts = factsOf(source, pathsOf(files), context);
	const described = originals.length > 0 ? [] : reading.diagnostics;
	const titleWillDo = originals.length > 0 || holdsOrUnset(config.check["title-suffices"], facts);
	const lacksNote = (reading.origin === "missing" || reading.origin === "title" && !titleWillDo) && !described.some(isError);
	const fix = `- ${suggestedNote(source, context)}`;
	return [
		...described.map((fault) => fault.code === "placeholder" && source.title ? {
			...fault,
			fix
		} : fault),
		...lacksNote ? [missingNote(source, reading, context)] : [],
		...brokenRules(config, facts, reading),
		...reading.concerns.filter(({ code }) => code !== "missing-note")
	].map((fault) => ({
		...fault,
		...subjectOf(source)
	}));
}
function judgeAsLabelled(given, { context, repository, versioning, survey, changelog }) {
	const { submission, edit, diagnostics: ofWriting } = keepFragmentInStep(given, given.canWrite, context, repository?.url ?? null);
	const { source, files, fragments, originals, tracker } = submission;
	const { config } = context;
	const paths = pathsOf(files);
	const facts = factsOf(source, paths, context);
	const carries = whyAnyHolds(config.fragments["carried-when"], facts) !== void 0;
	const isNew = ({ path, pr, notes, before }) => (notes.length > 0 || before !== void 0 && !config.fragments["per-version"]) && (carries || isFirstHand(path, pr));
	const isFirstHand = (path, pr) => pr === null ? files.some((file) => file.path === path && file.status === "added") : [source, ...originals].some((each) => each.pr === pr || each.pr === null);
	const own = fragments.filter(isNew);
	const foreignNumber = own.find(({ pr }) => pr !== null)?.pr;
	const sources = originals.length > 0 ? originals : [source];
	const read = (each, index) => readSource({
		source: carries && foreignNumber ? {
			...each,
			pr: foreignNumber
		} : each,
		paths,
		fragments: index === 0 ? own : [],
		tracked: trackedFacts(each, tracker),
		toldBy: changelog && paths.includes(changelog.path) ? {
			kind: "edit",
			name: changelog.path
		} : void 0
	}, context);
	const folding = foldIntoIssues(new Map(sources.map((each, index) => [each, read(each, index)])), tracker, context);
	const readings = [...folding.readings.values()];
	const [reading] = readings;
	const hasNoNote = reading.origin === "title" || reading.origin === "missing" || reading.origin === "changelog" && !changelog?.declared && !changelog?.notes.length;
	const isFaulty = fragments.some((fragment) => fragment.diagnostics.some(isError));
	const addsFragment = files.some(({ path, status }) => status === "added" && isFragmentPath(path, config));
	const isUpkeep = isReleaseWork(submission, context) && (isOwn(source) || hasNoNote && !(addsFragment && (isFaulty || config.fragments["per-version"])));
	const exemption = whyAnyHolds(config.check.exempt, facts);
	const most = config.check["most-fragments"] ?? own.length;
	const excess = own.slice(most).map(({ path }) => error$1("too-many-fragments", `a pull request may add ${count(most, "fragment")}; move these entries into ${own[0]?.path}`, {
		file: path,
		line: 1
	}));
	const diagnostics = [
		...fragments.flatMap((fragment) => fragment.diagnostics),
		...survey.diagnostics,
		...(changelog?.diagnostics ?? []).filter(({ code }) => code !== "unreleased-missing" || reading.origin === "changelog" && !isUpkeep && !exemption).map((fault) => isUpkeep && isError(fault) ? {
			...fault,
			severity: "warning"
		} : fault),
		...(isUpkeep || exemption ? [] : [
			...ofWriting,
			...excess,
			...faultsOf(submission, reading, context),
			...folding.diagnostics
		]).filter(({ code }) => !isFaulty || code !== "missing-note")
	];
	const failed = diagnostics.some(isError);
	const isLeftOut = isOwn(source) || isUpkeep && onlyTendsFragments({ files }, context) || failed && hasNoNote;
	const found = [
		...placeWritten(changelog?.notes ?? [], context),
		...readings.flatMap((each) => each.placed),
		...folding.placed
	];
	const placed = isLeftOut ? [] : foldUpdates(found, config);
	const { version, bump } = nextVersion({
		tags: config.versioning.source === "tags" ? versioning.tags : [],
		baseline: changelog ? raisedBaseline(versioning.baseline, changelog.stable, config) : versioning.baseline,
		declared: survey.version,
		bump: changelog?.declared ?? highestBump(placed.map((each) => each.bump))
	}, config.versioning);
	const previousTag = versioning.baseline.previous?.name ?? null;
	const { people } = peopleOf({
		listed: sources,
		all: [],
		reviewers: [],
		tracker
	}, config);
	const date = new Date().toISOString().slice(0, 10);
	const result = {
		entries: renderEntries({
			version,
			tag: versioning.tagPrefix + version,
			previousTag,
			from: previousTag,
			component: null,
			date,
			repository,
			people
		}, buildSections(placed, config, false), config, { target: "github" }),
		bump,
		nextVersion: version,
		diagnostics,
		fragment: edit && !failed && !exemption && !isOwn(source) ? {
			path: edit.path,
			text: edit.content?.text ?? null
		} : null
	};
	if (failed) return {
		status: "failed",
		reason: "the release notes need a change",
		...result
	};
	if (isUpkeep) return {
		status: "skipped",
		reason: "it prepares a release or tends fragments",
		...result
	};
	if (exemption) return {
		status: "skipped",
		reason: `it is exempt because of ${exemption}`,
		...result
	};
	const reason = originals.length > 0 ? `a backport of ${originals.map(nameOf).join(", ")}: ${reading.reason}` : reading.reason;
	return {
		status: readings.some(({ origin }) => origin !== null) ? "passed" : "skipped",
		reason,
		...result
	};
}
function judge(submission, surroundings) {
	const { source, files } = submission;
	const { context } = surroundings;
	const rules = context.config.check["set-labels"];
	const managed = rules.map(({ label }) => label);
	const judgeWith = (labels) => judgeAsLabelled({
		...submission,
		source: {
			...source,
			labels
		}
	}, surroundings);
	if (rules.length === 0) return {
		...judgeWith(source.labels),
		labels: {
			add: [],
			remove: []
		}
	};
	const others = source.labels.filter((label) => !matchesAny(managed, label));
	const { notes } = parseDescription(source.body, false, context);
	const { status } = judgeWith(notes.length > 0 ? others : source.labels);
	const facts = factsOf(source, pathsOf(files), context);
	const isFitting = (rule) => rule.status === status && (rule.when.length === 0 || (notes.length > 0 ? notes : [{ text: "" }]).some(({ text }) => whyAnyHolds(rule.when, {
		...facts,
		text
	})));
	const wanted = rules.filter(isFitting).slice(0, 1).map(({ label }) => label);
	return {
		...judgeWith([...others, ...wanted]),
		labels: {
			add: wanted.filter((label) => !matchesAny(source.labels, label)),
			remove: source.labels.filter((label) => matchesAny(managed, label) && !matchesAny(wanted, label))
		}
	};
}
// packages/commands/src/deliver/deliver.ts
const RECOMPUTATIONS = 3;
async function recomputing({ reporter }, work) {
	for (let attempt = 0;; attempt++) try {
		return await work();
	} catch (cause) {
		if (!(cause instanceof BranchMoved) || attempt >= RECOMPUTATIONS) throw cause;
		reporter.info("The repository changed meanwhile; working it out again");
	}
}
// packages/commands/src/reports/text.ts
var Writer = class {
	#surface;
	constructor(repository) {
		this.#surface = surfaceOf({ repository }, "github");
	}
	prose(text) {
		return escapeText(text, this.#surface);
	}
	sentence(text) {
		return this.prose(`${text.charAt(0).toUpperCase()}${text.slice(1)}${/[.!?]$/.test(text) ? "" : "."}`);
	}
	subject({ pr, issue, commit, fragment }) {
		if (issue) return this.#surface.repositoryUrl ? `[#${issue}](${this.#surface.repositoryUrl}/issues/${issue})` : `#${issue}`;
		if (pr) return pullRequestLink(pr, this.#surface);
		return commit ? commitLink(commit, this.#surface) : codeSpan(fragment ?? "");
	}
	item(item) {
		return `- ${this.subject(item)}${item.title ? ` ${this.prose(item.title)}` : ""}: ${this.prose(item.reason)}`;
	}
	diagnostic({ message, fix }, place) {
		const paste = fix ? `\n\n${codeBlock(fix).replace(/^(?=.)/gm, "  ")}\n` : "";
		return `- ${place ? `${place}: ${this.prose(message)}` : this.sentence(message)}${paste}`;
	}
	placeOf({ file, line, ...subject }) {
		if (file) return codeSpan(line ? `${file}:${line}` : file);
		return subject.pr || subject.issue || subject.commit ? this.subject(subject) : "";
	}
};
function blocks(...parts) {
	return `${parts.flatMap((part) => part ? [part.trimEnd()] : []).join("\n\n")}\n`;
}
function listUnder(heading, items) {
	return items.length > 0 ? `### ${heading}\n\n${items.join("\n")}` : "";
}
// packages/commands/src/reports/verdict.ts
function verdictReport(verdict, repository, { notifies, resolved }) {
	const writer = new Writer(repository);
	const { status, entries, bump, nextVersion, diagnostics } = verdict;
	const listed = (diagnostic) => {
		const inDescription = diagnostic.line ? `Line ${diagnostic.line} of the description` : "";
		return writer.diagnostic(diagnostic, diagnostic.file ? writer.placeOf(diagnostic) : inDescription);
	};
	const faults = diagnostics.filter(isError);
	const outcome = status === "failed" ? `❌ Release notes: ${count(faults.length, "thing")} to fix` : `✅ Release notes: ${resolved ? "resolved" : status}`;
	const sections = [...new Set(entries.map(({ section }) => section))].map((section) => {
		return `#### ${section}\n\n${entries.filter((entry) => entry.section === section).map(({ markdown }) => markdown).map((line) => notifies ? silenced(line) : line).join("\n")}`;
	});
	return blocks(`## ${outcome}`, status === "failed" ? faults.map(listed).join("\n") : writer.sentence(verdict.reason), listUnder("Worth a look", diagnostics.filter((each) => !isError(each)).map(listed)), entries.length > 0 && "### The release will say", ...sections, entries.length > 0 && `Version bump: **${bump}**. By itself, this makes the next version ${codeSpan(nextVersion)}.`);
}
// packages/commands/src/deliver/pull-request.ts
const COMMENT_MODES = [
	"on-failure",
	"always",
	"never"
];
const MARKER = "<!-- release-notes:check -->";
function findOwnComment(github, number) {
	return findComment(github, number, MARKER);
}
async function syncComment(project, github, { pull, verdict, comment: existing }, mode) {
	if (mode === "never") return;
	if (!existing && verdict.status !== "failed" && mode === "on-failure") return;
	const report = verdictReport(verdict, project.repository, {
		notifies: true,
		resolved: mode === "on-failure"
	});
	const body = `${MARKER}\n${cutBetweenEntries(report, 65436, "_The rest is in the job summary._")}`.trimEnd();
	if (!existing) await createComment(github, pull.pr, MARKER, body);
	else if (existing.body.replaceAll("\r\n", "\n").trimEnd() !== body) await updateComment(github, existing, body);
}
function nextMilestone(milestones) {
	const versioned = milestones.flatMap((milestone) => {
		const found = parseVersion(milestone.title.trim().replace(/^v/, ""), {
			"short-tags": "accept",
			qualifiers: []
		});
		return found ? [{
			milestone,
			...found
		}] : [];
	});
	const due = milestones.filter(({ dueOn }) => dueOn).sort((a, b) => compare$1(a.dueOn ?? "", b.dueOn ?? ""));
	return versioned.sort((a, b) => compareVersions(a.version, b.version))[0]?.milestone ?? due[0];
}
async function attachMilestone({ reporter }, github, { pull, config }) {
	if (!config.check["attach-milestone"] || !pull.merged) return;
	const [hasOne, milestones] = await Promise.all([hasMilestone(github, pull.pr), openMilestones(github)]);
	const next = nextMilestone(milestones);
	if (hasOne) return;
	if (next) await setMilestone(github, pull.pr, next);
	reporter.info(next ? `Attached the milestone ${next.title}` : "No open milestone has a version or a due date, so none is attached");
}
async function updatePullRequest(project, checked, comment) {
	const github = requireGitHub(project, "updating a pull request");
	const { add, remove } = checked.verdict.labels;
	const steps = [
		() => changeLabels(github, checked.pull.pr, add, remove),
		() => attachMilestone(project, github, checked),
		() => syncComment(project, github, checked, comment)
	];
	for (const step of steps) await step().catch((cause) => {
		if (!isTrouble(cause, "forbidden", "not-found")) throw cause;
		project.reporter.info(`The verdict stands, but it ${cause.message}. A fork's token is read-only whatever is granted.`);
	});
}
// packages/commands/src/check.ts
async function changelogOf(path, base, head, config) {
	if (!config.unreleased.enabled) return null;
	const [before, after] = await Promise.all([base.read([path]), readChangelog(head, path)]);
	return {
		path,
		...reviewChangelog(path, before.get(path)?.text ?? "", after?.text ?? "", config)
	};
}
async function surroundingsOf(project, { config, target, tags }, head, submitting, files, readingTemplates) {
	const touched = componentsOf(config).filter(({ paths }) => pathsOf(files).some((path) => matchesPath(paths ?? [], path)));
	const component = (touched.length === 1 ? touched[0] : void 0) ?? selectComponent(config);
	const own = versionTags(tags, component);
	const { changelog: path } = component;
	const [baseline, submission, templateLines, changelog] = await Promise.all([
		findBaseline(project, target, own, false),
		submitting,
		readingTemplates,
		changelogOf(path, target.tree, pathsOf(files).includes(path) ? head : target.tree, config)
	]);
	const added = submission.fragments.filter((fragment) => files.some(({ path, status }) => path === fragment.path && status === "added"));
	const survey = added.length > 0 ? await surveyFolder(head, added, config, baseline, own) : { diagnostics: [] };
	return [submission, {
		context: {
			config,
			vocabulary: vocabularyOf(config),
			templateLines
		},
		survey,
		changelog,
		repository: project.repository,
		versioning: {
			baseline,
			tags: own,
			tagPrefix: component.tagPrefix
		}
	}];
}
function changedFragments(files, config) {
	return files.flatMap(({ path, status }) => status !== "removed" && isFragmentPath(path, config) ? [{
		path,
		isLink: false
	}] : []);
}
async function settle(work) {
	try {
		return await work;
	} catch (cause) {
		if (cause instanceof Failure && cause.diagnostics.every(({ file }) => file)) return cause;
		throw cause;
	}
}
async function configFor(project, base, head, options) {
	const [ofBase, ofHead] = await Promise.all([settle(loadConfig(project, [base], options)), head && settle(loadConfig(project, [head], options))]);
	if (!(ofBase instanceof Failure)) return [ofBase, ofHead instanceof Failure ? ofHead.diagnostics : []];
	if (!ofHead || ofHead instanceof Failure) throw ofHead ?? ofBase;
	project.reporter.info("The base branch has no usable config, so the pull request's own is used.");
	return [ofHead, []];
}
async function originalsOf(github, pull, config) {
	const numbers = config.history.backports === "own" ? [] : backportedNumbers(pull, config.history["backport-patterns"]);
	return (await Promise.all(numbers.map((number) => loadPullRequest(github, number)))).flatMap((original) => original?.merged && original.branches.base !== pull.branches.base ? [original] : []);
}
async function submissionOf(github, pull, head, files, config) {
	const [fragments, originals, source] = await Promise.all([
		readFragments(head, changedFragments(files, config), config),
		originalsOf(github, pull, config),
		withCredit(github, pull, config)
	]);
	const tracker = await gatherTracker(github, originals.length > 0 ? originals : [pull], null, config);
	for (const id of [...tracker?.links.values() ?? []].flatMap(({ issues }) => issues)) Object.assign(tracker?.issues.get(id) ?? {}, { state: "closed" });
	return {
		source,
		files,
		fragments,
		originals,
		tracker,
		canWrite: false
	};
}
async function commitFragment({ reporter }, github, { pull, verdict, config }, head) {
	const { fragment } = verdict;
	if (!fragment || !pull.branches.head) return true;
	const { path, text } = fragment;
	if ((await head.read([path])).get(path)?.text.replaceAll("\r\n", "\n").trimEnd() === text?.trimEnd()) return true;
	const message = renderCommitMessage(pull.pr, text === null, config);
	try {
		await commitToBranch(github, {
			branch: pull.branches.head,
			parent: pull.headCommit,
			message,
			edits: [{
				path,
				content: text === null ? null : utf8File(text)
			}]
		});
	} catch (cause) {
		if (!(cause instanceof BranchProtected || isTrouble(cause, "forbidden"))) throw cause;
		reporter.info(cause.message);
		return false;
	}
	reporter.info(`${text === null ? "Deleted" : "Wrote"} ${path} on ${pull.branches.head}`);
	return true;
}
async function checkOnce(project, number, options) {
	const github = requireGitHub(project, "checking a pull request");
	const { history } = project;
	const loading = loadPullRequest(github, number).then((found) => {
		if (found && history) return [
			found,
			history.tree(found.baseCommit),
			history.tree(found.headCommit)
		];
		throw noPullRequest(github.name, number);
	});
	const [[pull, base, head], tags, trunk, { files, complete }, comment] = await Promise.all([
		loading,
		tagsOf(project),
		trunkOf(project),
		pullRequestFiles(github, number),
		findOwnComment(github, number)
	]);
	if (!complete) project.reporter.info("GitHub lists only 3,000 files of a pull request; fragments past those are not seen.");
	const changesConfig = pathsOf(files).some((path) => isConfigPath(path, options));
	const readingTemplates = readTemplateLines([base]);
	readingTemplates.catch(() => void 0);
	const [config, configFaults] = await configFor(project, base, changesConfig ? head : null, options);
	const target = {
		commit: pull.baseCommit,
		line: pull.branches.base,
		trunk,
		tree: base
	};
	const seen = complete ? files : [...files, {
		path: "",
		status: "modified"
	}];
	const submitting = submissionOf(github, pull, head, seen, config);
	const [submission, surroundings] = await surroundingsOf(project, {
		config,
		target,
		tags
	}, head, submitting, seen, readingTemplates);
	surroundings.survey.diagnostics.unshift(...configFaults);
	const checkedIf = (canWrite) => ({
		verdict: judge({
			...submission,
			canWrite
		}, surroundings),
		pull,
		config,
		comment
	});
	const hopeful = checkedIf(Boolean(options.write) && !pull.merged && pull.branches.head !== null);
	return await commitFragment(project, github, hopeful, head) ? hopeful : checkedIf(false);
}
function checkPullRequest(project, number, options) {
	return recomputing(project, () => checkOnce(project, number, options));
}
// packages/commands/src/reports/failure.ts
function failureReport({ diagnostics }) {
	const writer = new Writer(null);
	return blocks("## ❌ Release notes: stopped", diagnostics.map((each) => writer.diagnostic(each, writer.placeOf(each))).join("\n"));
}
// node_modules/.pnpm/@actions+core@3.0.1/node_modules/@actions/core/lib/utils.js
function toCommandValue(input) {
	if (input === null || input === void 0) return "";
	else if (typeof input === "string" || input instanceof String) return input;
	return JSON.stringify(input);
}
function toCommandProperties(annotationProperties) {
	if (!Object.keys(annotationProperties).length) return {};
	return {
		title: annotationProperties.title,
		file: annotationProperties.file,
		line: annotationProperties.startLine,
		endLine: annotationProperties.endLine,
		col: annotationProperties.startColumn,
		endColumn: annotationProperties.endColumn
	};
}
// node_modules/.pnpm/@actions+core@3.0.1/node_modules/@actions/core/lib/command.js
function issueCommand(command, properties, message) {
	const cmd = new Command(command, properties, message);
	process.stdout.write(cmd.toString() + os.EOL);
}
const CMD_STRING = "::";
var Command = class {
	constructor(command, properties, message) {
		if (!command) command = "missing.command";
		this.command = command;
		this.properties = properties;
		this.message = message;
	}
	toString() {
		let cmdStr = CMD_STRING + this.command;
		if (this.properties && Object.keys(this.properties).length > 0) {
			cmdStr += " ";
			let first = true;
			for (const key in this.properties) if (this.properties.hasOwnProperty(key)) {
				const val = this.properties[key];
				if (val) {
					if (first) first = false;
					else cmdStr += ",";
					cmdStr += `${key}=${escapeProperty(val)}`;
				}
			}
		}
		cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
		return cmdStr;
	}
};
function escapeData(s) {
	return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
	return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}
// node_modules/.pnpm/@actions+core@3.0.1/node_modules/@actions/core/lib/file-command.js
function issueFileCommand(command, message) {
	const filePath = process.env[`GITHUB_${command}`];
	if (!filePath) throw new Error(`Unable to find environment variable for file command ${command}`);
	if (!fs.existsSync(filePath)) throw new Error(`Missing file at path: ${filePath}`);
	fs.appendFileSync(filePath, `${toCommandValue(message)}${os.EOL}`, { encoding: "utf8" });
}
function prepareKeyValueMessage(key, value) {
	const delimiter = `ghadelimiter_${crypto.randomUUID()}`;
	const convertedValue = toCommandValue(value);
	if (key.includes(delimiter)) throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
	if (convertedValue.includes(delimiter)) throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
	return `${key}<<${delimiter}${os.EOL}${convertedValue}${os.EOL}${delimiter}`;
}
var ExitCode;
(function(ExitCode) {
	ExitCode[ExitCode["Success"] = 0] = "Success";
	ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function getInput(name, options) {
	const val = process.env[`INPUT_${name.replace(/ /g, "_").toUpperCase()}`] || "";
	if (options && options.required && !val) throw new Error(`Input required and not supplied: ${name}`);
	if (options && options.trimWhitespace === false) return val;
	return val.trim();
}
function setOutput(name, value) {
	if (process.env["GITHUB_OUTPUT"] || "") return issueFileCommand("OUTPUT", prepareKeyValueMessage(name, value));
	process.stdout.write(os.EOL);
	issueCommand("set-output", { name }, toCommandValue(value));
}
function error(message, properties = {}) {
	issueCommand("error", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function warning(message, properties = {}) {
	issueCommand("warning", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function notice(message, properties = {}) {
	issueCommand("notice", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
	process.stdout.write(message + os.EOL);
}
// actions/runner/src/inputs.ts
function badInput(name, found, accepted) {
	return setupFailure("bad-input", `the input "${name}" must be ${accepted}, but is ${quote(found)}`);
}
function textInput(name) {
	return getInput(name) || void 0;
}
function choiceInput(name, choices, fallback) {
	const found = textInput(name) ?? fallback;
	const choice = choices.find((each) => each === found.toLowerCase());
	if (choice) return choice;
	throw badInput(name, found, `one of ${choices.join(", ")}`);
}
function numberInput(name) {
	const found = textInput(name);
	if (found === void 0) return void 0;
	if (/^#?[1-9]\d{0,8}$/.test(found)) return Number(found.replace("#", ""));
	throw badInput(name, found, "a number such as 123");
}
const eventSchema = object({
	pull_request: nullish(object({ number: number() })),
	issue: nullish(object({
		number: number(),
		pull_request: optional$1(unknown())
	})),
	merge_group: nullish(object({
		head_ref: string$2(),
		head_commit: nullish(object({ message: string$2() }))
	})),
	release: nullish(object({ tag_name: string$2() }))
});
function readEvent() {
	const path = process.env.GITHUB_EVENT_PATH;
	try {
		return path ? parse$2(eventSchema, JSON.parse((0, node_fs.readFileSync)(path, "utf8"))) : {};
	} catch (cause) {
		throw setupFailure("bad-event", `the event at GITHUB_EVENT_PATH cannot be read: ${cause instanceof Error ? cause.message : cause}`);
	}
}
// actions/runner/src/outputs.ts
const OUTPUT_LIMIT = 12e4;
const SUMMARY_LIMIT = 1e6;
const ANNOTATORS = {
	error,
	warning,
	notice
};
function log(message) {
	info(forLog(message));
}
function annotate(diagnostics) {
	for (const diagnostic of diagnostics) {
		const { severity, file, line, fix } = diagnostic;
		const place = file ? {
			file,
			...line ? { startLine: line } : {}
		} : {};
		ANNOTATORS[severity](forLog(describe(diagnostic) + (fix ? `\n\n${fix}` : "")), {
			title: "Release notes",
			...place
		});
	}
}
function writeSummary(markdown) {
	const path = process.env.GITHUB_STEP_SUMMARY;
	if (path) (0, node_fs.appendFileSync)(path, cutBetweenEntries(markdown, SUMMARY_LIMIT, "_Cut here: a summary holds 1 MiB at most._"));
}
function setOutputs(outputs) {
	for (const [name, value] of Object.entries(outputs)) setOutput(name, String(value ?? ""));
}
function notesOutput(notes) {
	return cutBetweenEntries(notes, OUTPUT_LIMIT, "_Cut here: the full notes are too long for an output._").trimEnd();
}
// actions/runner/src/run.ts
function openWorkflowProject() {
	const { env } = process;
	const token = textInput("token");
	if (!token) throw setupFailure("bad-input", "the input \"token\" is empty; leave it out to use the workflow's own, or check the name of the secret");
	const branch = /^refs\/heads\/(.+)/.exec(env.GITHUB_REF ?? "")?.[1] ?? (env.GITHUB_BASE_REF || void 0);
	return openProject({
		cwd: env.GITHUB_WORKSPACE || process.cwd(),
		variables: env,
		token,
		workflow: {
			commit: env.GITHUB_SHA || void 0,
			branch
		},
		reporter: {
			info: log,
			progress: stopHeapGrowingEagerly
		}
	});
}
async function runAction(action) {
	try {
		await action(await openWorkflowProject(), {
			config: textInput("config"),
			preset: textInput("preset")
		});
	} catch (cause) {
		const bug = `release-notes has a bug; please report it with this text: ${cause instanceof Error ? cause.stack : cause}`;
		const failure = cause instanceof Failure ? cause : new Failure("setup", [error$1("bug", bug)]);
		process.exitCode = 1;
		annotate(failure.diagnostics);
		writeSummary(failureReport(failure));
	}
}
// actions/check-pr-notes/src/index.ts
function findPullRequest() {
	const { pull_request: pull, issue, merge_group: group } = readEvent();
	const queued = /\/pr-(\d+)-[0-9a-f]+$/.exec(group?.head_ref ?? "") ?? /^(?:Merge pull request |.*\()#(\d+)/.exec(group?.head_commit?.message ?? "");
	const number = numberInput("pr-number") ?? pull?.number ?? (issue?.pull_request ? issue.number : Number(queued?.[1]));
	if (number) return {
		number,
		isQueued: Boolean(group)
	};
	throw setupFailure("no-pull-request", `the ${process.env.GITHUB_EVENT_NAME ?? "unknown"} event names no pull request; run on pull_request or merge_group, or set "pr-number"`);
}
runAction(async (project, options) => {
	const comment = choiceInput("comment", COMMENT_MODES, "on-failure");
	const { number, isQueued } = findPullRequest();
	const checked = await checkPullRequest(project, number, {
		...options,
		write: !isQueued
	});
	const { verdict } = checked;
	const notes = verdict.entries.map(({ markdown }) => markdown).join("\n");
	annotate(verdict.diagnostics);
	log(`#${number} ${verdict.status}: ${verdict.reason}${notes && `\n${notes}`}`);
	writeSummary(verdictReport(verdict, project.repository, {
		notifies: false,
		resolved: false
	}));
	setOutputs({
		status: verdict.status,
		notes: notesOutput(notes),
		bump: verdict.bump,
		"next-version": verdict.nextVersion
	});
	if (verdict.status === "failed") process.exitCode = 1;
	if (!isQueued) await updatePullRequest(project, checked, comment);
});
exports.__commonJSMin = __commonJSMin;
