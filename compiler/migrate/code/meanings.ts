import { ts } from 'ts-morph'
import { isFunctionNode } from '../../extract/program/syntax.js'
import { propertyOf } from '../../init/syntax.js'
import { type Role, roleOf } from './libraries.js'
import { importedBy, type Scripts } from './scripts.js'
import { bare, constantOf, isKnownRecord, Unknown, Values } from './values.js'

/** How a function resolves conflicts today. */
export interface Merging {
  readonly module: string
  /** What `extendTailwindMerge` or `twMergeConfig` was given. */
  readonly rules?: unknown
}

/** What a name or an expression does: a library's export, or a function of the project that is made from one. */
export interface Meaning {
  readonly role: Role
  readonly module: string
  /** `undefined` where classes are only joined. */
  readonly merging?: Merging | undefined
}

const MERGING_ROLES: readonly Role[] = ['merge', 'curried-merge', 'tv', 'tv-maker']
const TV_OPTIONS = ['twMerge', 'twMergeConfig']
/** It has no merge rules of its own. */
const LITE = 'tailwind-variants/lite'

function returnedBy({ body }: ts.FunctionLikeDeclaration): ts.Expression | undefined {
  if (!body || !ts.isBlock(body)) return body
  const last = body.statements.at(-1)
  const isPlain = body.statements.slice(0, -1).every(ts.isVariableStatement)
  return isPlain && last && ts.isReturnStatement(last) ? last.expression : undefined
}

export class Meanings {
  readonly values: Values
  readonly #known = new Map<ts.Node, Meaning | undefined>()

  constructor(private readonly scripts: Scripts) {
    this.values = new Values(scripts, (callee) => this.takesClasses(callee))
  }

  takesClasses(callee: ts.Expression): boolean {
    const role = this.of(callee)?.role
    return role === 'merge' || role === 'join'
  }

  /** For an expression or a declaration. */
  of(node: ts.Node | undefined): Meaning | undefined {
    if (!node) return undefined
    if (!this.#known.has(node)) {
      // A name that is defined by itself means nothing.
      this.#known.set(node, undefined)
      this.#known.set(node, this.#read(ts.isExpression(node) ? bare(node) : node))
    }
    return this.#known.get(node)
  }

  #read(node: ts.Node): Meaning | undefined {
    if (ts.isIdentifier(node)) return this.of(this.scripts.declarationOf(node))
    if (ts.isShorthandPropertyAssignment(node)) return this.of(node.name)
    if (ts.isCallExpression(node)) return this.#made(node)
    if (ts.isBindingElement(node)) return this.#configured(node)
    if (isFunctionNode(node)) return this.#helper(node)
    const imported = importedBy(node)
    if (!imported) return this.of(constantOf(node))
    const { module, name } = imported
    const role = roleOf(module, name)
    const merges = role && MERGING_ROLES.includes(role) && module !== LITE
    return role && { role, module, merging: merges ? { module } : undefined }
  }

  /** The merging under tailwind-variants' `{ twMerge, twMergeConfig }`. Options that we cannot read count as unknown rules. */
  withTvOptions({ module, merging }: Meaning, options: unknown, node: ts.Node): Merging | undefined {
    if (options === undefined) return merging
    const unknown = { module, rules: new Unknown(node) }
    if (!isKnownRecord(options) || Object.keys(options).some((key) => !TV_OPTIONS.includes(key)))
      return unknown
    const { twMerge = merging !== undefined, twMergeConfig } = options
    if (twMerge instanceof Unknown) {
      const injected = this.of(twMerge.node)
      return injected?.role === 'merge' ? injected.merging : unknown
    }
    if (!twMerge) return undefined
    return twMergeConfig === undefined && merging
      ? merging
      : module === LITE
        ? undefined
        : { module, rules: twMergeConfig }
  }

  /** `extendTailwindMerge(rules)` and `createTV(options)`. */
  #made(call: ts.CallExpression): Meaning | undefined {
    const maker = this.of(call.expression)
    if (maker?.role !== 'merge-maker' && maker?.role !== 'tv-maker') return undefined
    const { module } = maker
    const given = call.arguments.length > 1 ? new Unknown(call) : this.values.of(call.arguments[0])
    if (maker.role === 'merge-maker') return { role: 'merge', module, merging: { module, rules: given } }
    return { role: 'tv', module, merging: this.withTvOptions(maker, given, call) }
  }

  /** A name in `const { cva, cx, compose } = defineConfig(…)`. */
  #configured(element: ts.BindingElement): Meaning | undefined {
    const call = constantOf(element.parent.parent)
    const maker = call && ts.isCallExpression(call) ? this.of(call.expression) : undefined
    if (!call || !ts.isCallExpression(call) || maker?.role !== 'cva-maker') return undefined
    const role = roleOf(maker.module, (element.propertyName ?? element.name).getText())
    const finish = this.#finishingStep(call.arguments[0])
    if (!role || !finish) return undefined
    const { merging } = finish
    return { role: role === 'join' && merging ? 'merge' : role, module: maker.module, merging }
  }

  /** What `defineConfig` does to every result: `{ cx: twMerge }` or `{ hooks: { onComplete: twMerge } }`. */
  #finishingStep(options: ts.Node | undefined): Pick<Meaning, 'merging'> | undefined {
    if (!options) return {}
    if (!ts.isObjectLiteralExpression(options) || options.properties.length > 1) return undefined
    if (options.properties.length === 0) return {}
    const hooks = propertyOf(options, 'hooks')
    if (hooks) return this.#finishingStep(hooks)
    const step = this.of(['cx', 'onComplete', 'cx:done'].map((key) => propertyOf(options, key)).find(Boolean))
    return step?.role === 'merge' || step?.role === 'join' ? step : undefined
  }

  /** How `cnMerge(classes)(options)` merges. `undefined` for any other call. */
  ofCurriedCall(call: ts.CallExpression): Meaning | undefined {
    const inner = ts.isCallExpression(call.expression) ? this.of(call.expression.expression) : undefined
    // Before version 3.2, tailwind-variants' `cn` took its options in this way too.
    if (
      !inner?.module.startsWith('tailwind-variants') ||
      (inner.role !== 'curried-merge' && inner.role !== 'merge')
    )
      return undefined
    const merging = this.withTvOptions(inner, this.values.of(call.arguments[0]), call)
    return { role: merging ? 'merge' : 'join', module: inner.module, merging }
  }

  /** A function that merges all that it is given and does nothing else: `(...inputs) => twMerge(clsx(inputs))`. */
  #helper(helper: ts.FunctionLikeDeclaration): Meaning | undefined {
    const [parameter, second] = helper.parameters
    const result = returnedBy(helper)
    if (
      !parameter ||
      second ||
      parameter.initializer ||
      !result ||
      helper.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword)
    )
      return undefined
    const steps = this.#stepsFrom(parameter, result)?.filter(({ role }) => role === 'merge')
    return steps?.length === 1 ? steps[0] : undefined
  }

  /** The functions that the parameter passes through to become `expression`. */
  #stepsFrom(parameter: ts.ParameterDeclaration, expression: ts.Expression): Meaning[] | undefined {
    const node = bare(ts.isSpreadElement(expression) ? expression.expression : expression)
    if (ts.isIdentifier(node)) {
      const declaration = this.scripts.declarationOf(node)
      if (declaration === parameter) return []
      const isLocal = declaration && declaration.pos > parameter.pos && declaration.end <= node.pos
      const constant = isLocal ? constantOf(declaration) : undefined
      return constant && this.#stepsFrom(parameter, constant)
    }
    if (!ts.isCallExpression(node)) return undefined
    const { expression: callee } = node
    if (ts.isPropertyAccessExpression(callee)) {
      const call = node.getText().slice(callee.name.getStart() - node.getStart())
      return /^(?:filter\(Boolean\)|join\((["']) \1\))$/.test(call)
        ? this.#stepsFrom(parameter, callee.expression)
        : undefined
    }
    const curried = this.ofCurriedCall(node)
    const step = curried ?? (this.takesClasses(callee) ? this.of(callee) : undefined)
    const [only, more] = (curried && ts.isCallExpression(callee) ? callee : node).arguments
    const earlier = step && only && !more ? this.#stepsFrom(parameter, only) : undefined
    return step && earlier && [...earlier, step]
  }
}
