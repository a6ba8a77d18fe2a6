interface Person {
	/** Without `[bot]`. Null where GitHub does not know the person, or was not asked. */
	login: string | null;
	name: string | null;
	email: string | null;
	bot: boolean;
	/** Neither a member nor a collaborator, where GitHub has said. */
	outsider?: boolean;
}
interface BaseMetadata<out TInput$1> {
	/**
	* The object kind.
	*/
	readonly kind: "metadata";
	/**
	* The metadata type.
	*/
	readonly type: string;
	/**
	* The metadata reference.
	*/
	readonly reference: (...args: any[]) => BaseMetadata<any>;
	/**
	* The input, output and issue type.
	*
	* @internal
	*/
	readonly "~types"?: {
		readonly input: TInput$1;
		readonly output: TInput$1;
		readonly issue: never;
	} | undefined;
}
interface UnknownDataset {
	/**
	* Whether it's typed.
	*/
	typed?: false;
	/**
	* The dataset value.
	*/
	value: unknown;
	/**
	* The dataset issues.
	*/
	issues?: undefined;
}
interface SuccessDataset<out TValue$1> {
	/**
	* Whether it's typed.
	*/
	typed: true;
	/**
	* The dataset value.
	*/
	value: TValue$1;
	/**
	* The dataset issues.
	*/
	issues?: undefined;
}
interface PartialDataset<out TValue$1, out TIssue extends BaseIssue<unknown>> {
	/**
	* Whether it's typed.
	*/
	typed: true;
	/**
	* The dataset value.
	*/
	value: TValue$1;
	/**
	* The dataset issues.
	*/
	issues: [
		TIssue,
		...TIssue[]
	];
}
interface FailureDataset<out TIssue extends BaseIssue<unknown>> {
	/**
	* Whether it's typed.
	*/
	typed: false;
	/**
	* The dataset value.
	*/
	value: unknown;
	/**
	* The dataset issues.
	*/
	issues: [
		TIssue,
		...TIssue[]
	];
}
type OutputDataset<TValue$1, TIssue extends BaseIssue<unknown>> = SuccessDataset<TValue$1> | PartialDataset<TValue$1, TIssue> | FailureDataset<TIssue>;
interface StandardProps<out TInput$1, out TOutput$1> {
	/**
	* The version number of the standard.
	*/
	readonly version: 1;
	/**
	* The vendor name of the schema library.
	*/
	readonly vendor: "valibot";
	/**
	* Validates unknown input values.
	*/
	readonly validate: (value: unknown) => StandardResult<TOutput$1> | Promise<StandardResult<TOutput$1>>;
	/**
	* Inferred types associated with the schema.
	*/
	readonly types?: StandardTypes<TInput$1, TOutput$1> | undefined;
}
type StandardResult<TOutput$1> = StandardSuccessResult<TOutput$1> | StandardFailureResult;
interface StandardSuccessResult<out TOutput$1> {
	/**
	* The typed output value.
	*/
	readonly value: TOutput$1;
	/**
	* The non-existent issues.
	*/
	readonly issues?: undefined;
}
interface StandardFailureResult {
	/**
	* The issues of failed validation.
	*/
	readonly issues: readonly StandardIssue[];
}
interface StandardIssue {
	/**
	* The error message of the issue.
	*/
	readonly message: string;
	/**
	* The path of the issue, if any.
	*/
	readonly path?: readonly (PropertyKey | StandardPathItem)[] | undefined;
}
interface StandardPathItem {
	/**
	* The key of the path item.
	*/
	readonly key: PropertyKey;
}
interface StandardTypes<out TInput$1, out TOutput$1> {
	/**
	* The input type of the schema.
	*/
	readonly input: TInput$1;
	/**
	* The output type of the schema.
	*/
	readonly output: TOutput$1;
}
interface BaseSchema<out TInput$1, out TOutput$1, out TIssue extends BaseIssue<unknown>> {
	/**
	* The object kind.
	*/
	readonly kind: "schema";
	/**
	* The schema type.
	*/
	readonly type: string;
	/**
	* The schema reference.
	*/
	readonly reference: (...args: any[]) => BaseSchema<unknown, unknown, BaseIssue<unknown>>;
	/**
	* The expected property.
	*/
	readonly expects: string;
	/**
	* Whether it's async.
	*/
	readonly async: false;
	/**
	* The Standard Schema properties.
	*
	* @internal
	*/
	readonly "~standard": StandardProps<TInput$1, TOutput$1>;
	/**
	* Parses unknown input values.
	*
	* @param dataset The input dataset.
	* @param config The configuration.
	*
	* @returns The output dataset.
	*
	* @internal
	*/
	readonly "~run": (dataset: UnknownDataset, config: Config<BaseIssue<unknown>>) => OutputDataset<TOutput$1, TIssue>;
	/**
	* The input, output and issue type.
	*
	* @internal
	*/
	readonly "~types"?: {
		readonly input: TInput$1;
		readonly output: TOutput$1;
		readonly issue: TIssue;
	} | undefined;
}
interface BaseSchemaAsync<out TInput$1, out TOutput$1, out TIssue extends BaseIssue<unknown>> extends Omit<BaseSchema<TInput$1, TOutput$1, TIssue>, "reference" | "async" | "~run"> {
	/**
	* The schema reference.
	*/
	readonly reference: (...args: any[]) => BaseSchema<unknown, unknown, BaseIssue<unknown>> | BaseSchemaAsync<unknown, unknown, BaseIssue<unknown>>;
	/**
	* Whether it's async.
	*/
	readonly async: true;
	/**
	* Parses unknown input values.
	*
	* @param dataset The input dataset.
	* @param config The configuration.
	*
	* @returns The output dataset.
	*
	* @internal
	*/
	readonly "~run": (dataset: UnknownDataset, config: Config<BaseIssue<unknown>>) => Promise<OutputDataset<TOutput$1, TIssue>>;
}
type GenericSchema<TInput$1 = unknown, TOutput$1 = TInput$1, TIssue extends BaseIssue<unknown> = BaseIssue<unknown>> = BaseSchema<TInput$1, TOutput$1, TIssue>;
interface BaseTransformation<in out TInput$1, out TOutput$1, out TIssue extends BaseIssue<unknown>> {
	/**
	* The object kind.
	*/
	readonly kind: "transformation";
	/**
	* The transformation type.
	*/
	readonly type: string;
	/**
	* The transformation reference.
	*/
	readonly reference: (...args: any[]) => BaseTransformation<any, any, BaseIssue<unknown>>;
	/**
	* Whether it's async.
	*/
	readonly async: false;
	/**
	* Transforms known input values.
	*
	* @param dataset The input dataset.
	* @param config The configuration.
	*
	* @returns The output dataset.
	*
	* @internal
	*/
	readonly "~run": (dataset: SuccessDataset<TInput$1>, config: Config<BaseIssue<unknown>>) => OutputDataset<TOutput$1, BaseIssue<unknown> | TIssue>;
	/**
	* The input, output and issue type.
	*
	* @internal
	*/
	readonly "~types"?: {
		readonly input: TInput$1;
		readonly output: TOutput$1;
		readonly issue: TIssue;
	} | undefined;
}
interface BaseTransformationAsync<in out TInput$1, out TOutput$1, out TIssue extends BaseIssue<unknown>> extends Omit<BaseTransformation<TInput$1, TOutput$1, TIssue>, "reference" | "async" | "~run"> {
	/**
	* The transformation reference.
	*/
	readonly reference: (...args: any[]) => BaseTransformation<any, any, BaseIssue<unknown>> | BaseTransformationAsync<any, any, BaseIssue<unknown>>;
	/**
	* Whether it's async.
	*/
	readonly async: true;
	/**
	* Transforms known input values.
	*
	* @param dataset The input dataset.
	* @param config The configuration.
	*
	* @returns The output dataset.
	*
	* @internal
	*/
	readonly "~run": (dataset: SuccessDataset<TInput$1>, config: Config<BaseIssue<unknown>>) => Promise<OutputDataset<TOutput$1, BaseIssue<unknown> | TIssue>>;
}
interface BaseValidation<in out TInput$1, out TOutput$1, out TIssue extends BaseIssue<unknown>> {
	/**
	* The object kind.
	*/
	readonly kind: "validation";
	/**
	* The validation type.
	*/
	readonly type: string;
	/**
	* The validation reference.
	*/
	readonly reference: (...args: any[]) => BaseValidation<any, any, BaseIssue<unknown>>;
	/**
	* The expected property.
	*/
	readonly expects: string | null;
	/**
	* Whether it's async.
	*/
	readonly async: false;
	/**
	* Validates known input values.
	*
	* @param dataset The input dataset.
	* @param config The configuration.
	*
	* @returns The output dataset.
	*
	* @internal
	*/
	readonly "~run": (dataset: OutputDataset<TInput$1, BaseIssue<unknown>>, config: Config<BaseIssue<unknown>>) => OutputDataset<TOutput$1, BaseIssue<unknown> | TIssue>;
	/**
	* The input, output and issue type.
	*
	* @internal
	*/
	readonly "~types"?: {
		readonly input: TInput$1;
		readonly output: TOutput$1;
		readonly issue: TIssue;
	} | undefined;
}
interface BaseValidationAsync<in out TInput$1, out TOutput$1, out TIssue extends BaseIssue<unknown>> extends Omit<BaseValidation<TInput$1, TOutput$1, TIssue>, "reference" | "async" | "~run"> {
	/**
	* The validation reference.
	*/
	readonly reference: (...args: any[]) => BaseValidation<any, any, BaseIssue<unknown>> | BaseValidationAsync<any, any, BaseIssue<unknown>>;
	/**
	* Whether it's async.
	*/
	readonly async: true;
	/**
	* Validates known input values.
	*
	* @param dataset The input dataset.
	* @param config The configuration.
	*
	* @returns The output dataset.
	*
	* @internal
	*/
	readonly "~run": (dataset: OutputDataset<TInput$1, BaseIssue<unknown>>, config: Config<BaseIssue<unknown>>) => Promise<OutputDataset<TOutput$1, BaseIssue<unknown> | TIssue>>;
}
type InferOutput<TItem$1 extends BaseSchema<unknown, unknown, BaseIssue<unknown>> | BaseSchemaAsync<unknown, unknown, BaseIssue<unknown>> | BaseValidation<any, unknown, BaseIssue<unknown>> | BaseValidationAsync<any, unknown, BaseIssue<unknown>> | BaseTransformation<any, unknown, BaseIssue<unknown>> | BaseTransformationAsync<any, unknown, BaseIssue<unknown>> | BaseMetadata<any>> = NonNullable<TItem$1["~types"]>["output"];
type MaybeReadonly<TValue$1> = TValue$1 | Readonly<TValue$1>;
type ErrorMessage<TIssue extends BaseIssue<unknown>> = ((issue: TIssue) => string) | string;
interface ArrayPathItem {
	/**
	* The path item type.
	*/
	readonly type: "array";
	/**
	* The path item origin.
	*/
	readonly origin: "value";
	/**
	* The path item input.
	*/
	readonly input: MaybeReadonly<unknown[]>;
	/**
	* The path item key.
	*/
	readonly key: number;
	/**
	* The path item value.
	*/
	readonly value: unknown;
}
interface MapPathItem {
	/**
	* The path item type.
	*/
	readonly type: "map";
	/**
	* The path item origin.
	*/
	readonly origin: "key" | "value";
	/**
	* The path item input.
	*/
	readonly input: Map<unknown, unknown>;
	/**
	* The path item key.
	*/
	readonly key: unknown;
	/**
	* The path item value.
	*/
	readonly value: unknown;
}
interface ObjectPathItem {
	/**
	* The path item type.
	*/
	readonly type: "object";
	/**
	* The path item origin.
	*/
	readonly origin: "key" | "value";
	/**
	* The path item input.
	*/
	readonly input: Record<string, unknown>;
	/**
	* The path item key.
	*/
	readonly key: string;
	/**
	* The path item value.
	*/
	readonly value: unknown;
}
interface SetPathItem {
	/**
	* The path item type.
	*/
	readonly type: "set";
	/**
	* The path item origin.
	*/
	readonly origin: "value";
	/**
	* The path item input.
	*/
	readonly input: Set<unknown>;
	/**
	* The path item key.
	*/
	readonly key: null;
	/**
	* The path item key.
	*/
	readonly value: unknown;
}
interface UnknownPathItem {
	/**
	* The path item type.
	*/
	readonly type: "unknown";
	/**
	* The path item origin.
	*/
	readonly origin: "key" | "value";
	/**
	* The path item input.
	*/
	readonly input: unknown;
	/**
	* The path item key.
	*/
	readonly key: unknown;
	/**
	* The path item value.
	*/
	readonly value: unknown;
}
type IssuePathItem = ArrayPathItem | MapPathItem | ObjectPathItem | SetPathItem | UnknownPathItem;
interface BaseIssue<out TInput$1> extends Config<BaseIssue<TInput$1>> {
	/**
	* The issue kind.
	*/
	readonly kind: "schema" | "validation" | "transformation";
	/**
	* The issue type.
	*/
	readonly type: string;
	/**
	* The raw input data.
	*/
	readonly input: TInput$1;
	/**
	* The expected property.
	*/
	readonly expected: string | null;
	/**
	* The received property.
	*/
	readonly received: string;
	/**
	* The error message.
	*/
	readonly message: string;
	/**
	* The input requirement.
	*/
	readonly requirement?: unknown | undefined;
	/**
	* The issue path.
	*/
	readonly path?: [
		IssuePathItem,
		...IssuePathItem[]
	] | undefined;
	/**
	* The sub issues.
	*/
	readonly issues?: [
		BaseIssue<TInput$1>,
		...BaseIssue<TInput$1>[]
	] | undefined;
}
interface Config<in TIssue extends BaseIssue<unknown>> {
	/**
	* The selected language.
	*/
	readonly lang?: string | undefined;
	/**
	* The error message.
	*/
	readonly message?: ErrorMessage<TIssue> | undefined;
	/**
	* Whether it should be aborted early.
	*/
	readonly abortEarly?: boolean | undefined;
	/**
	* Whether a pipe should be aborted early.
	*/
	readonly abortPipeEarly?: boolean | undefined;
}
type Field<Output> = GenericSchema<unknown, Output>;
declare const KINDS: readonly [
	"pull-request",
	"commit",
	"issue",
	"parent"
];
declare const STATES: readonly [
	"open",
	"closed",
	"merged"
];
type Kind = (typeof KINDS)[number];
type State = (typeof STATES)[number];
interface Condition {
	labels?: string[] | undefined;
	"all-labels"?: string[] | undefined;
	types?: string[] | undefined;
	scopes?: string[] | undefined;
	authors?: string[] | undefined;
	bot?: boolean | undefined;
	branch?: string[] | undefined;
	title?: string[] | undefined;
	description?: string[] | undefined;
	text?: string[] | undefined;
	fields?: Record<string, string[]> | undefined;
	kind?: Kind[] | undefined;
	state?: State[] | undefined;
	linked?: boolean | undefined;
	sorted?: boolean | undefined;
	"has-note"?: boolean | undefined;
	paths?: string[] | undefined;
	"only-paths"?: string[] | undefined;
	not?: Condition[] | undefined;
}
declare const KINDS$1: readonly [
	"text",
	"integer",
	"flag",
	"texts",
	"integers",
	"mapping"
];
declare const MEANINGS: readonly [
	"type",
	"text",
	"scope",
	"pr",
	"issues",
	"breaking",
	"repository"
];
interface FieldRule {
	kind: (typeof KINDS$1)[number];
	means: (typeof MEANINGS)[number] | undefined;
	required: boolean;
	"required-for": string[];
	"optional-for": string[];
	"one-of": string[];
	forbid: string | undefined;
	default: string[];
	fields: Record<string, FieldRule>;
}
type Severity = "error" | "warning" | "notice";
export interface Diagnostic {
	severity: Severity;
	/** Stable, for programs. The message is for people and may be reworded. */
	code: string;
	message: string;
	pr?: number;
	commit?: string;
	issue?: number;
	file?: string;
	/** In `file`, or else in the description of `pr`. */
	line?: number;
	/** Text that can be pasted to put the fault right. */
	fix?: string;
}
/** A fault that the user can mend. Any other exception is a bug of ours. */
export declare class Failure extends Error {
	/** `content` is what contributors wrote; `setup` is usage, config or environment. */
	readonly kind: "content" | "setup";
	readonly diagnostics: Diagnostic[];
	constructor(kind: "content" | "setup", diagnostics: Diagnostic[]);
}
type FieldValue = string | number | boolean | (string | number)[] | Fields;
interface Fields {
	[key: string]: FieldValue;
}
declare const BUMPS: readonly [
	"none",
	"patch",
	"minor",
	"major"
];
export type Bump = (typeof BUMPS)[number];
interface Dependency {
	name: string;
	from?: string | undefined;
	to?: string | undefined;
	/** Of its changelog. */
	url?: string | undefined;
}
/** One statement for the release notes, as a contributor wrote it. */
export interface Note {
	text: string;
	/** Titles and subjects are `text`: nothing in them is markup except code spans. */
	format: "markdown" | "text" | "rst";
	type?: string;
	scope?: string;
	labels?: string[];
	breaking?: boolean;
	issues?: number[];
	/** Issues as a file's name gives them, which need not be numbers. */
	tickets?: string[];
	fields?: Fields;
	dependency?: Dependency;
	/** A pull request of another repository, to which its links point. */
	elsewhere?: {
		repository: string;
		pr: number | undefined;
	};
	/** The bullet that it was written with. */
	marker?: string;
}
export interface Entry {
	/** Stays the same when the text changes, so that a maintainer's edit can follow the entry. */
	id: string;
	text: string;
	format: Note["format"];
	prs: number[];
	/** Only commits that belong to no pull request. */
	commits: string[];
	issues: number[];
	fragments: string[];
	/** Logins, or names where there is no account. `Release.people` says more about each. */
	authors: string[];
	labels: string[];
	type: string | null;
	scope: string | null;
	breaking: boolean;
	origin: "title" | "description" | "fragment" | "changelog" | "dependency";
	mergedAt: string | null;
	tickets?: string[];
	fields?: Fields;
	dependency?: Dependency;
	/** Where its pull request and issues are, if not here. */
	repository?: string;
	/** The pages that print it, where there are several; the notes themselves are `notes`. */
	pages?: string[];
	/** It is printed in an earlier section too. */
	repeated?: boolean;
	/** Printed as a list under the text. */
	notes?: Pick<Note, "text" | "marker">[];
	/** Where issues are listed: handles of who is assigned, and of who did the work. */
	assignees?: string[];
	developers?: string[];
	/** Set where the entry is an issue. `progress` is closed and all sub-issues. */
	issue?: {
		number: number;
		repository: string | null;
		state: "open" | "closed";
		progress?: [
			number,
			number
		];
	};
	children?: Entry[];
}
export interface Section {
	title: string;
	/** It is a supersection. */
	group?: boolean;
	vars?: Record<string, string>;
	/** The partial that prints its entries. */
	entryTemplate?: string;
	entries: Entry[];
	sections: Section[];
}
export interface LedgerItem {
	pr?: number;
	commit?: string;
	fragment?: string;
	issue?: number;
	title?: string;
	status: "listed" | "skipped" | "attention";
	reason: string;
}
interface Contributor {
	handle: string;
	/** Set for someone whose first contribution is in this release. */
	firstPr?: number;
}
export interface Release {
	schemaVersion: 1;
	version: string;
	tag: string;
	previousTag: string | null;
	bump: Bump;
	prerelease: boolean;
	/** Its tag was given or exists, so it is no mere forecast. */
	final: boolean;
	/** There is nothing to release. */
	empty: boolean;
	/** Why nothing may be released, where the changelog holds the release back. */
	held?: string;
	date: string;
	/** The commit that the notes describe; null outside a repository. */
	commit: string | null;
	/** Where the range starts: the previous tag, or the ref that was asked for. */
	from: string | null;
	component: string | null;
	repository: {
		name: string;
		url: string;
	} | null;
	sections: Section[];
	/** Text that fragments put before and after the sections. */
	before?: Pick<Note, "text" | "format">;
	after?: Pick<Note, "text" | "format">;
	contributors: Contributor[];
	/** Handles. Fetched only for a template that prints them. */
	reviewers: string[];
	people: Record<string, Omit<Person, "email">>;
	ledger: LedgerItem[];
	diagnostics: Diagnostic[];
}
interface SectionRule {
	title: string;
	types: string[];
	labels: string[];
	when: Condition[];
	except: Condition[];
	breaking: boolean;
	fallback: boolean;
	hidden: boolean;
	exclusive: boolean;
	additional: boolean;
	page: string | undefined;
	entry: string | undefined;
	sort: string[] | undefined;
	priority: number;
	bump: Bump | undefined;
	"split-by": string | undefined;
	"divide-by": "subsections" | "sections" | "nothing";
	"needs-subsection": boolean;
	"needs-siblings": boolean;
	vars: Record<string, string>;
	sections: SectionRule[];
}
declare const configSchema: Field<{
	"config-version": 1;
	preset: string | undefined;
	extends: string | undefined;
	imports: {
		syntax: "changelist" | "oscar" | "solo" | "antsibull" | "chloggen" | "towncrier" | "release-toolkit";
		files: string[];
	}[];
	description: {
		when: Condition[] | undefined;
		syntax: "markdown" | "prefixed-lines";
		"prefer-commit": boolean;
		headings: string[];
		fences: string[];
		"indented-fences": boolean;
		pattern: string | undefined;
		blocks: "all" | "first";
		"ends-at": "heading" | "paragraph" | "unindented-line";
		paragraphs: boolean;
		"fenced-lists": "split" | "nest";
		layout: "entries" | "under-title";
		none: string[];
		"skip-lines": string[];
		"use-title": string[];
		placeholders: string[];
		blank: string[];
		"label-groups": "known" | "any" | "expected" | "off";
		"label-pattern": string | undefined;
		"own-labels": "replace" | "first" | "add";
		summaries: {
			headings: string[];
			"ignore-groups": string[];
		};
	};
	titles: {
		when: Condition[] | undefined;
		format: "text" | "markdown";
		pattern: string | undefined;
		"whole-message": boolean;
	};
	fragments: {
		directory: string | undefined;
		ignore: string[];
		syntax: "front-matter" | "prefixed-lines" | "yaml-fields" | "yaml-sections" | "file-name";
		extensions: string[];
		"other-files": "error" | "ignore";
		markup: "markdown" | "rst";
		"named-for-pr": boolean;
		"carried-when": Condition[];
		"max-length": number | undefined;
		fields: Record<string, FieldRule>;
		"entries-key": string | undefined;
		"file-fields": Record<string, FieldRule>;
		"unknown-keys": "error" | "warning" | "ignore";
		"loose-keys": boolean;
		"text-for": Record<string, string>;
		"textless-types": string[];
		"summary-key": string | undefined;
		"object-keys": string | undefined;
		"orphan-prefix": string;
		"issue-pattern": string | undefined;
		"per-version": {
			before: string | undefined;
			after: string | undefined;
			relaxed: boolean;
			"require-label": boolean;
			"allowed-labels": string[];
			"stable-field": string | undefined;
		} | undefined;
		prune: boolean;
	};
	unreleased: {
		enabled: boolean;
		optional: boolean;
		groups: string[];
		types: Record<string, string[]>;
		"other-groups": "entries" | "passage";
		layout: "template" | "written";
		"after-release": "keep" | "remove";
		links: "tag" | "none" | "compare";
		held: string[];
		"release-type": boolean;
		"no-release-signature": string | boolean;
		funders: string | boolean;
		notice: string | undefined;
	};
	dependencies: {
		updates: "ignore" | "fold" | "list";
		bots: string[];
		paths: string[];
		exclude: string[];
		"bump-cap": "major" | "minor" | "none" | "patch";
		links: Record<string, string>;
		"verify-links": boolean;
	};
	issues: {
		records: boolean;
		hierarchy: boolean;
		"closed-since": "commit" | "never" | "publication";
	};
	text: {
		replace: {
			find: string;
			with: string;
		}[];
		capitalise: boolean;
		"line-breaks": "join" | "keep";
		"unknown-tags": "keep" | "escape";
		"link-references": boolean;
		"indent-blank-lines": boolean;
	};
	skip: Condition[];
	sections: SectionRule[];
	subsections: SectionRule[];
	supersections: {
		sections: {
			title: string;
			labels: string[];
		}[];
		rest: string;
	};
	attention: {
		sections: Record<string, SectionRule>;
		first: string[];
		match: "all" | "first";
		except: Condition[];
		print: boolean;
	};
	match: "all" | "first";
	unmatched: "list" | "report";
	"exclusive-labels": Record<string, string[]>;
	"empty-sections": "print" | "omit" | "print-unless-patch";
	sort: string[];
	"merge-equal": boolean;
	check: {
		exempt: Condition[];
		"title-suffices": Condition[] | undefined;
		"missing-note": "error" | "warning";
		require: {
			when: Condition[];
			labels: string[];
			"no-labels": string[];
			title: string | undefined;
			description: string | undefined;
			note: boolean;
			message: string | undefined;
			example: string | undefined;
		}[];
		"set-labels": {
			label: string;
			status: "passed" | "skipped" | "failed";
			when: Condition[];
		}[];
		"write-fragment": boolean;
		"most-fragments": number | undefined;
		"attach-milestone": boolean;
	};
	versioning: {
		"tag-prefix": string;
		first: string;
		"breaking-before-1": "major" | "minor";
		"feature-before-1": "minor" | "patch";
		"bump-cap": "major" | "minor" | "none" | "patch";
		"least-bump": "none" | "patch";
		source: "changelog" | "tags";
		"optional-v": boolean;
		"short-tags": "refuse" | "accept" | "complete";
		qualifiers: string[];
		steps: "any" | "single";
		"prerelease-separator": "" | ".";
		"prerelease-covers": "all" | "new";
		file: {
			path: string;
			pattern: string;
		} | undefined;
	};
	history: {
		"backport-patterns": string[];
		backports: "original" | "own";
		"backport-label": string | undefined;
		"already-shipped": "list" | "skip";
		reverts: "cancel" | "report";
		"reviewed-labels": string[];
	};
	components: {
		[x: string]: {
			paths: string[];
			"tag-prefix": string | undefined;
			changelog: string | undefined;
		};
	};
	contributors: {
		exclude: string[];
		of: "listed" | "all";
		"accounts-only": boolean;
		sort: "login" | "name";
		credit: "author" | "first-commit";
	};
	changelog: {
		enabled: boolean;
		when: Condition[] | undefined;
		template: string | undefined;
		existing: "replace" | "refuse";
		pages: Record<string, {
			file: string | undefined;
			template: string | undefined;
			when: Condition[] | undefined;
			mode: "section" | "whole" | "every-version";
		}>;
		copies: {
			sort: "number" | "file";
			released: boolean;
			rename: Record<string, string>;
		} | undefined;
		catalogue: string | undefined;
		file: string;
		start: string;
		after: string | undefined;
		bundles: string;
		prereleases: "replace" | "keep";
		rules: Record<string, "error" | "warning" | "off" | undefined>;
		checked: "all" | "unreleased";
		keep: string[];
	};
	templates: {
		entry: string;
		commit: string | undefined;
		issue: string | undefined;
		parent: string | undefined;
		"parent-notes": string;
		notes: string;
		"changelog-heading": string;
		"release-name": string;
		ticket: string;
		"fragment-commit": string;
		preview: "file" | "release";
		partials: Record<string, string>;
		vars: Record<string, string>;
		"label-lists": Record<string, {
			pattern: string;
			words: Record<string, string>;
		}>;
		trim: boolean;
		"without-entries": boolean;
		underlines: string;
	};
}>;
type Config$1 = InferOutput<typeof configSchema>;
interface Surface {
	target: "github" | "file" | "rst";
	repositoryUrl: string | null;
	/** In a file, `#12` stays as it is. */
	unlinked?: boolean;
}
interface RenderOptions {
	target: Surface["target"];
	/** The end of the compare link, for notes whose tag will never exist. */
	compareTo?: string | undefined;
}
interface NewFragment {
	notes: Pick<Note, "text" | "type" | "scope" | "labels" | "breaking" | "issues">[];
	pr?: number | undefined;
	components?: string[] | undefined;
	/** Further keys of a YAML fragment; a dot in one nests it. */
	fields?: Record<string, string> | undefined;
}
interface WorkflowNeeds {
	config: Config$1;
	/** The default branch. */
	trunk: string;
	/** How a draft brings the changelog up to date. */
	write: "none" | "commit" | "pull-request";
}
interface TextFile {
	text: string;
	encoding: "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
	bom: boolean;
	/** Its lines end in a lone carriage return, which `text` has as a line feed. */
	returnsOnly?: boolean;
}
interface FileEdit {
	path: string;
	content: TextFile | null;
	/** It is a bundle. */
	isRecord?: boolean;
}
interface AddOptions extends Omit<NewFragment, "notes"> {
	note: NewFragment["notes"][number];
	/** The file's name. Unset, the convention gives it, or it is made from the text. */
	name?: string | undefined;
	dryRun?: boolean | undefined;
}
interface Added {
	path: string;
	content: string;
}
interface ConfigOptions {
	/** A file to read in place of `.github/release-notes.yml`. */
	config?: string | undefined;
	/** Takes the place of the file's `preset` key. */
	preset?: string | undefined;
}
interface FileOptions extends ConfigOptions {
	/** A path on disk. Unset, the config's changelog. */
	file?: string | undefined;
}
interface Coverage {
	file: string;
	/** How many merged pull requests need an entry. */
	merged: number;
	/** Ascending. */
	missing: {
		pr: number;
		title: string;
	}[];
	/** Numbers in the file that are no merged pull request of the history. */
	extra: number[];
}
interface TargetOptions extends ConfigOptions {
	to?: string | undefined;
	/** Counts the fragments that are not committed yet, where `to` is not given. */
	uncommitted?: boolean | undefined;
}
interface RetrofitOptions {
	/** The release of what follows the latest tag. Unset, that is Unreleased, or in a history with no tag the first. */
	tag?: string | undefined;
	/** Of that release. */
	date?: string | undefined;
	/** Lists the commits that belong to no pull request too. */
	allCommits?: boolean | undefined;
}
interface GenerateOptions extends FileOptions {
	/** A path on disk. Unset, the changelog itself. */
	output?: string | undefined;
	/** Allows a file to be replaced. */
	force?: boolean | undefined;
	dryRun?: boolean | undefined;
}
interface Generated {
	file: string;
	outcome: "written" | "unchanged" | "dry-run";
	markdown: string;
	releases: number;
	entries: number;
	/** Marks that ask a person for a reference or for details. */
	todos: number;
	/** Changes of the history that are not listed. */
	leftOut: number;
}
interface RangeOptions {
	from?: string | undefined;
	to?: string | undefined;
	/** Unset, it is computed. */
	tag?: string | undefined;
	/** A name such as `rc`. */
	prerelease?: string | undefined;
	component?: string | undefined;
}
interface WrittenOptions {
	/** A `changelog.yaml` whose notes take the place of the Unreleased section and of the bots' updates. */
	manifest?: string | undefined;
	prerelease?: string | undefined;
}
interface ReleaseOptions extends Omit<TargetOptions, "uncommitted">, RangeOptions, WrittenOptions {
	/** `YYYY-MM-DD`. Unset, today in UTC. */
	date?: string | undefined;
}
interface ListedRelease {
	version: string;
	date: string | null;
	yanked: boolean;
	body: string;
}
export interface ChangelogListing {
	unreleased: {
		body: string;
	} | null;
	/** In file order. */
	releases: ListedRelease[];
}
interface Validation {
	file: string;
	passed: boolean;
	diagnostics: Diagnostic[];
}
export interface Verdict {
	status: "passed" | "skipped" | "failed";
	reason: string;
	/** Each as the release will print it. */
	entries: {
		section: string;
		markdown: string;
	}[];
	/** What this change alone calls for. */
	bump: Bump;
	/** The latest release, raised by `bump`. */
	nextVersion: string;
	diagnostics: Diagnostic[];
	/** What would bring the labels of `check.set-labels` in step. */
	labels: {
		add: string[];
		remove: string[];
	};
	/** What would bring its fragment in step, for `check.write-fragment`. A null text deletes. */
	fragment: {
		path: string;
		text: string | null;
	} | null;
}
interface Unsubmitted {
	title: string;
	body: string;
	labels: string[];
}
interface FilesVerdict {
	status: "passed" | "failed";
	reason: string;
	/** How many fragments were read. */
	fragments: number;
	diagnostics: Diagnostic[];
}
interface FilesOptions extends ConfigOptions {
	staged?: boolean | undefined;
	/** With `staged`: what earlier commits of the branch wrote in the changelog does not count. */
	alone?: boolean | undefined;
}
export interface SuppliedPullRequest {
	number: number;
	title: string;
	body?: string | undefined;
	labels?: string[] | undefined;
	/** A login. That of a bot ends in `[bot]`. */
	author?: string | undefined;
	/** The files that it changes, for a config that looks at them. */
	paths?: string[] | undefined;
}
/** The makings of a release, from a program that has gathered them itself. */
export interface Supplied {
	/** In the order of merging. */
	pullRequests?: SuppliedPullRequest[] | undefined;
	/** One that names a pull request takes the place of that one's description. */
	fragments?: {
		path: string;
		text: string;
	}[] | undefined;
	/** Unset, this is the first release. */
	previousTag?: string | undefined;
	/** Unset, it is computed. */
	tag?: string | undefined;
	/** `YYYY-MM-DD` */
	date: string;
	/** Unset, references are not linked. */
	repository?: {
		name: string;
		url: string;
	} | undefined;
}
declare const WRITE_MODES: readonly [
	"none",
	"files",
	"commit",
	"pull-request"
];
type WriteMode = (typeof WRITE_MODES)[number];
interface Delivery {
	/** How the branch should differ from what it has. */
	planned: FileEdit[];
	/** What this run wrote, or in a dry run would write. An open pull request may hold all of it already. */
	edits: FileEdit[];
	commit: string | null;
	pullRequestUrl: string | null;
}
interface WriteOptions extends ReleaseOptions {
	strict?: boolean | undefined;
	dryRun?: boolean | undefined;
}
interface WriteResult {
	release: Release;
	delivery: Delivery;
}
interface DraftOptions extends WriteOptions {
	/** False leaves GitHub's releases alone. */
	draft?: boolean | undefined;
	snapshot?: boolean | undefined;
	createTag?: boolean | undefined;
	write?: WriteMode | undefined;
	/** Takes over a draft for the same tag that someone else made, keeping its text. */
	adopt?: boolean | undefined;
	/** Allows the notes of a published release to be replaced. */
	rewrite?: boolean | undefined;
}
export interface DraftResult {
	release: Release;
	/** Markdown, whole, with the edits that maintainers made inside the generated part. */
	notes: string;
	/** The release as `changelog.yaml`, for a config that can read it back. */
	manifest: string | null;
	empty: boolean;
	dryRun: boolean;
	draft: {
		outcome: "created" | "updated" | "unchanged";
		id: number | null;
		url: string | null;
	} | null;
	delivery: Delivery;
	tagged: boolean;
}
interface Explanation {
	release: Release;
	/** Null for something outside the release, and then `outside` says why. */
	item: LedgerItem | null;
	outside: string | null;
	entries: Entry[];
}
interface ChoiceOptions {
	/** Takes the place of the convention that would be recognised. */
	preset?: string | undefined;
	/** Another tool's file to import, as a path on disk. */
	import?: string | undefined;
	/** Replaces the files that exist. */
	force?: boolean | undefined;
}
interface Choice {
	/** The convention's name; null where none was recognised, or none was looked for. */
	convention: string | null;
	preset: string;
	reason: string;
	/** Other conventions of which there are signs, each with the flag that chooses it. */
	alternatives: {
		convention: string;
		reason: string;
		flag: string;
	}[];
	imported: string[];
	notImported: string[];
}
interface PlannedFile {
	path: string;
	/** `kept` differs from what would be written, and `unchanged` does not. */
	action: "created" | "replaced" | "extended" | "unchanged" | "kept";
	/** Why it is kept. */
	reason?: string;
	/** Null where nothing is written. */
	content: TextFile | null;
}
interface InitOptions extends ChoiceOptions {
	dryRun?: boolean | undefined;
}
interface InitResult extends Choice {
	dryRun: boolean;
	/** `text` is the whole of a file that is written. */
	files: (Omit<PlannedFile, "content"> & {
		text?: string;
	})[];
	/** How the draft workflow brings the changelog up to date. */
	write: WorkflowNeeds["write"];
	diagnostics: Diagnostic[];
	/** The next release. Null where it cannot be made yet, for which `diagnostics` gives the reasons. */
	release: Release | null;
	notes: string;
}
interface LabelsOptions extends ConfigOptions {
	create?: boolean | undefined;
	dryRun?: boolean | undefined;
}
interface LabelsResult {
	missing: string[];
	created: boolean;
}
interface PreviewOptions extends ReleaseOptions {
	/** One of `changelog.pages`. Unset, the notes. */
	page?: string | undefined;
	/** What the text is for. Unset, the config says. */
	target?: RenderOptions["target"] | undefined;
}
export interface Preview {
	release: Release;
	config: Config$1;
	text: string;
}
interface PruneOptions extends ConfigOptions {
	/** Unset, the latest release. */
	tag?: string | undefined;
	component?: string | undefined;
	/** Where to commit. Unset, the branch that the release was drafted on. */
	branch?: string | undefined;
	write?: WriteMode | undefined;
	dryRun?: boolean | undefined;
}
export interface PruneResult {
	tag: string | null;
	pruned: string[];
	/** Shipped, but changed since. */
	kept: string[];
	/** Why nothing could be deleted. */
	reason: string | null;
	dryRun: boolean;
	delivery: Delivery;
}
interface VersionOptions extends ReleaseOptions {
	/** A tag that must be well formed, free, and able to follow the last release. */
	verify?: string | undefined;
	/** With `verify`: the tag must exist instead. */
	exists?: boolean | undefined;
}
interface VersionResult {
	version: string;
	tag: string;
	previousTag: string | null;
	bump: Bump;
	empty: boolean;
	/** Why nothing may be released, where the changelog holds the release back. */
	held?: string | undefined;
}
/** The commands of the CLI. Each opens the repository anew, so none acts on what an earlier one saw. */
export interface Where {
	/** A folder of the repository. Unset, that of the process, against which all other paths are resolved. */
	cwd?: string | undefined;
	/** Unset, git alone is used and no connection is opened. It is never taken from the environment. */
	token?: string | undefined;
	/** `owner/name`. Unset, `GITHUB_REPOSITORY`, else the `origin` remote. */
	repository?: string | undefined;
	/** For `GITHUB_API_URL` and the other variables. Unset, the environment of the process. */
	env?: Record<string, string | undefined> | undefined;
	/** Hears of retries, waits and the defaults that were chosen. */
	log?: ((message: string) => void) | undefined;
}
/** Sets the repository up: the config, the workflows and the pull request template. */
export declare function init(options?: Where & InitOptions): Promise<InitResult>;
/** The config in force, with its parents, its preset and the defaults filled in. */
export declare function loadConfig(options?: Where & ConfigOptions): Promise<Config$1>;
/** Computes the next release and changes nothing. */
export declare function preview(options?: Where & PreviewOptions): Promise<Preview>;
/** Creates or updates the draft release, and on request the changelog and the tag. */
export declare function draft(options: Where & DraftOptions): Promise<DraftResult>;
/** Puts the release into the working tree. */
export declare function write(options?: Where & WriteOptions): Promise<WriteResult>;
/** Deletes the fragments that a finished release shipped. */
export declare function prune(options?: Where & PruneOptions): Promise<PruneResult>;
/** Checks a pull request as it is now, and writes nothing. */
export declare function checkPullRequest(number: number, options: Where & ConfigOptions): Promise<Verdict>;
/** Checks the text of a pull request that is not opened yet. */
export declare function checkDescription({ title, body, labels }: Partial<Unsubmitted> & {
	body: string;
}, options?: Where & ConfigOptions): Promise<Verdict>;
/** Checks the fragments and the changelog of the working tree, or those that are staged. */
export declare function checkFiles(options?: Where & FilesOptions): Promise<FilesVerdict>;
/** Writes a fragment in the configured convention. */
export declare function add(note: AddOptions["note"], options?: Where & ConfigOptions & Omit<AddOptions, "note">): Promise<Added>;
/** Says where a pull request (`#12`), a commit or a fragment went, and by which rule. */
export declare function explain(what: string, options?: Where & ReleaseOptions): Promise<Explanation>;
/** The next version, or that of the tag to verify. */
export declare function version(options?: Where & VersionOptions): Promise<VersionResult>;
/** The labels that the config names and the repository lacks. */
export declare function labels(options: Where & LabelsOptions): Promise<LabelsResult>;
export declare function showChangelog(options?: Where & FileOptions & {
	version?: string | undefined;
}): Promise<ChangelogListing>;
export declare function validateChangelog(options?: Where & FileOptions): Promise<Validation>;
/** The merged pull requests that the changelog lacks, and the reverse. */
export declare function changelogCoverage(options?: Where & FileOptions & {
	from?: string | undefined;
}): Promise<Coverage>;
/** Writes a changelog from the history. */
export declare function retrofitChangelog(options?: Where & GenerateOptions & RetrofitOptions): Promise<Generated>;
/** From Keep a Changelog to Common Changelog. */
export declare function migrateChangelog(options?: Where & GenerateOptions): Promise<Generated | null>;
/** Writes a changelog from the releases on GitHub. */
export declare function importReleases(options: Where & GenerateOptions & {
	includePrerelease?: boolean | undefined;
}): Promise<Generated>;
/** The config that this YAML gives on top of its preset. It follows neither `extends` nor `imports`. */
export declare function parseConfig(yaml?: string): Config$1;
export interface ParsedDescription {
	/** With `seeTitle`, the text is to be taken from the title. */
	notes: (Note & {
		seeTitle: boolean;
	})[];
	/** The words by which the author says that there is nothing to announce. */
	optOut: string | null;
	breaking: boolean;
	diagnostics: Diagnostic[];
}
/** `template` is the repository's pull request template, whose untouched lines are no note. */
export declare function parseDescription(body: string, config: Config$1, template?: string): ParsedDescription;
export interface ParsedFragment {
	/** None where a diagnostic is an error. */
	notes: Note[];
	/** The pull request that the file names. */
	pr: number | null;
	diagnostics: Diagnostic[];
}
export declare function parseFragment(path: string, text: string, config: Config$1): ParsedFragment;
export declare function parseChangelog(text: string): ChangelogListing;
/** Validates the JSON that `preview --format json` or the `json-file` output gave. */
export declare function parseRelease(json: string): Release;
/** Sorts changes into sections, with the version, the contributors and the ledger, as `preview` does. */
export declare function categorise(changes: Supplied, config: Config$1): Release;
export declare function render(release: Release, config: Config$1, format?: "markdown" | "github" | "rst" | "html"): string;

export {
	Config$1 as Config,
};

export {};
