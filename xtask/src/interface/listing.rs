//! A line of Rust for each promise that a crate makes, which compiles only while the promise is kept.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use serde_json::Value;

use super::catalog::{Catalog, Item, list, text, variant};
use super::syntax::{Generics, Imports, Syntax, enclose};
use crate::Result;

/// The name of a lifetime that the original could elide.
const ELIDED: &str = "'this";
/// Rustdoc lists these, but stable Rust cannot name them.
const UNSTABLE_TRAITS: [&str; 3] = ["Freeze", "StructuralPartialEq", "UnsafeUnpin"];

#[derive(Default)]
pub(super) struct Listing {
    imports: Imports,
    lines: Vec<String>,
}

impl Listing {
    pub(super) fn of(crate_name: &str, catalog: &Catalog) -> Result<Self> {
        let (imports, mut lines) = (RefCell::default(), Vec::new());
        for (path, item) in catalog.exports(crate_name)? {
            let syntax = Syntax { catalog, item, imports: &imports, own_type: "", elided: None };
            let (name, home) = (path[crate_name.len() + 2..].replace("::", "_"), catalog.home(item));
            match item.kind() {
                "function" => lines.push(call(syntax, &name, &path, item, Generics::default())),
                "constant" => lines.push(constant(syntax, &path, item)),
                "trait" if path == home => lines.extend(implementation(syntax, &name, &path)),
                "trait" => lines.push(format!("fn {name}(x: impl {home}) -> impl {path} {{ x }}")),
                "struct" | "enum" if path == home => lines.extend(data_type(syntax, &name, &path)),
                "struct" | "enum" => {
                    let parameters = syntax.generics(&item.content()["generics"]).parameters();
                    lines.push(format!("fn {name}{parameters}(x: {path}{parameters}) -> {home}{parameters} {{ x }}"));
                }
                "type_alias" => {
                    let parameters = syntax.generics(&item.content()["generics"]).parameters();
                    let meaning = syntax.ty(&item.content()["type"]);
                    lines.push(format!("fn {name}{parameters}(x: {path}{parameters}) -> {meaning} {{ x }}"));
                }
                kind => return Err(format!("{path} is a {kind}, for which there is no check yet").into()),
            }
        }
        Ok(Self { imports: imports.into_inner(), lines })
    }

    /// Drops the lines that `other` has too.
    pub(super) fn remove(&mut self, other: &Self) {
        self.lines.retain(|line| !other.lines.contains(line));
        let is_name_part = |c: char| c.is_alphanumeric() || c == '_';
        let used: BTreeSet<_> = self.lines.iter().flat_map(|line| line.split(|c| !is_name_part(c))).collect();
        self.imports.retain(|name, _| used.contains(name.as_str()));
    }

    pub(super) fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }
}

impl fmt::Display for Listing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut by_crate: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
        for (name, rest) in self.imports.values().filter_map(|path| path.split_once("::")) {
            by_crate.entry(name).or_default().insert(rest.to_owned());
        }
        by_crate.into_iter().try_for_each(|(name, paths)| writeln!(f, "use {name}::{};", enclose("{", paths, "}")))?;
        self.lines.iter().try_for_each(|line| writeln!(f, "{line}"))
    }
}

/// A function with the signature of `function`, which hands its arguments to `path`.
fn call(syntax: Syntax<'_>, name: &str, path: &str, function: Item<'_>, outer: Generics) -> String {
    let (signature, own) = (&function.content()["sig"], syntax.generics(&function.content()["generics"]));
    let inputs = list(&signature["inputs"]);
    // An elided lifetime in the result is that of `&self`, which only a method can leave unsaid.
    let borrows_self = inputs.first().is_some_and(|first| first[0] == "self" && first[1].get("borrowed_ref").is_some());
    let named = Syntax { elided: Some(ELIDED), ..syntax };
    let is_named = borrows_self && named.output(&signature["output"]).contains(ELIDED);
    let of_self = if is_named { named } else { syntax };

    let turbofish = enclose("::<", own.types.clone(), ">");
    let mut generics = outer.and(own);
    generics.lifetimes.extend(is_named.then(|| ELIDED.to_owned()));
    let arguments: Vec<_> = ('a'..='z').map(String::from).take(inputs.len()).collect();
    let declare = |(argument, input): (&String, &Value)| {
        format!("{argument}: {}", if input[0] == "self" { of_self } else { syntax }.ty(&input[1]))
    };
    let (qualifier, ending) = match &function.content()["header"] {
        header if header["is_const"] == true => ("const ", ""),
        header if header["is_async"] == true => ("async ", ".await"),
        _ => ("", ""),
    };
    format!(
        "{qualifier}fn {name}{}({}){}{} {{ {path}{turbofish}({}){ending} }}",
        generics.parameters(),
        enclose("", arguments.iter().zip(inputs).map(declare), ""),
        of_self.output(&signature["output"]),
        generics.clause(),
        arguments.join(", ")
    )
}

fn constant(syntax: Syntax<'_>, path: &str, item: Item<'_>) -> String {
    format!("const _: {} = {path};", syntax.ty(&item.content()["type"]))
}

/// The shape of a struct or an enum, its methods and constants, and its traits.
fn data_type(syntax: Syntax<'_>, name: &str, path: &str) -> Vec<String> {
    let (item, short) = (syntax.item, syntax.import(path));
    let mut lines = shape(syntax, name, &short);
    let mut traits: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
    for block in item.others(&item.content()["impls"]) {
        let content = block.content();
        let is_unstable = UNSTABLE_TRAITS.contains(&text(&content["trait"]["path"]));
        if !content["blanket_impl"].is_null() || content["is_negative"] == true || is_unstable {
            continue;
        }
        let (named, members) = (Syntax { elided: Some(ELIDED), ..syntax }, block.others(&content["items"]));
        let (own_type, mut generics) = (named.ty(&content["for"]), syntax.generics(&content["generics"]));
        // Rustdoc leaves the type's own bounds off the traits that the compiler implements.
        if content["is_synthetic"] == true {
            generics.predicates.extend(syntax.generics(&item.content()["generics"]).predicates);
        }
        if !content["trait"].is_null() {
            let binding = |member: Item<'_>| format!("{} = {}", member.name(), named.ty(&member.content()["type"]));
            let bindings = members.filter(|member| member.kind() == "assoc_type").map(binding).collect();
            traits.entry((own_type, generics)).or_default().insert(named.path(&content["trait"], bindings));
            continue;
        }
        let own_type = syntax.ty(&content["for"]);
        let syntax = Syntax { own_type: &own_type, ..syntax };
        lines.extend(members.map(|member| {
            let path = format!("{short}::{}", member.name());
            match member.kind() {
                "function" => call(syntax, &format!("{name}_{}", member.name()), &path, member, generics.clone()),
                _ => constant(syntax, &path, member),
            }
        }));
    }
    for (number, ((own_type, mut generics), bounds)) in traits.into_iter().enumerate() {
        let bounds = Vec::from_iter(bounds).join(" + ");
        generics.lifetimes.extend((own_type.contains(ELIDED) || bounds.contains(ELIDED)).then(|| ELIDED.to_owned()));
        let (parameters, clause) = (generics.parameters(), generics.clause());
        lines.push(format!("fn {name}_traits_{number}{parameters}(x: {own_type}) -> impl {bounds}{clause} {{ x }}"));
    }
    lines
}

/// Takes a value apart and builds it again, as far as a user may.
fn shape(syntax: Syntax<'_>, name: &str, short: &str) -> Vec<String> {
    let (item, content) = (syntax.item, syntax.item.content());
    let is_enum = item.kind() == "enum";
    let cases: Vec<_> = if is_enum { item.others(&content["variants"]).collect() } else { vec![item] };
    let path_of = |case: Item<'_>| if is_enum { format!("{short}::{}", case.name()) } else { short.to_owned() };
    let mut arms: Vec<_> = cases.iter().filter_map(|&case| arm(syntax, &path_of(case), case)).collect();
    if arms.is_empty() {
        return Vec::new();
    }
    if is_enum && (!item.is_exhaustive() || content["has_stripped_variants"] == true) {
        arms.push("_ => {}".to_owned());
    }
    let parameters = syntax.generics(&content["generics"]).parameters();
    let mut lines =
        vec![format!("fn {name}_shape{parameters}(x: {short}{parameters}) {{ match x {{ {} }} }}", arms.join(" "))];
    if is_enum && cases.iter().all(|case| case.content()["kind"] == "plain") {
        let mut next = 0;
        let numbers = cases.iter().map(|&case| {
            let number = text(&case.content()["discriminant"]["value"]).parse().unwrap_or(next);
            next = number + 1_i128;
            format!("{} as i128 == {number}", path_of(case))
        });
        lines.push(format!("const _: () = assert!({});", numbers.collect::<Vec<_>>().join(" && ")));
    }
    lines
}

/// The arm of a `match` for a struct or a variant, unless it shows nothing.
fn arm(syntax: Syntax<'_>, path: &str, case: Item<'_>) -> Option<String> {
    let (kind, content) = variant(&case.content()["kind"]);
    if content.is_null() {
        return Some(format!("{path} => {{}}"));
    }
    let ids = if kind == "tuple" { content } else { &content["fields"] };
    let fields: Vec<_> = case.others(ids).zip('a'..='z').collect();
    let is_whole = case.is_exhaustive() && content["has_stripped_fields"] != true && fields.len() == list(ids).len();
    if fields.is_empty() && !is_whole && case.kind() == "struct" {
        return None;
    }
    let by_name = fields.iter().map(|(field, binding)| format!("{}: {binding}", field.name()));
    let pattern = match kind {
        "tuple" if is_whole => format!("{path}{}", enclose("(", fields.iter().map(|field| field.1.into()), ")")),
        _ => format!("{path}{}", enclose(" { ", by_name.chain((!is_whole).then(|| "..".to_owned())), " }")),
    };
    let types =
        fields.iter().map(|(field, binding)| format!("let {binding}: {} = {binding}; ", syntax.ty(field.content())));
    let rebuilt = if is_whole { format!("let _ = {pattern}; ") } else { String::new() };
    Some(format!("{pattern} => {{ {}{rebuilt}}}", types.collect::<String>()))
}

/// A user's implementation of a trait with only the methods that it must have, and a call of every method.
fn implementation(syntax: Syntax<'_>, name: &str, path: &str) -> Vec<String> {
    let (item, short) = (syntax.item, syntax.import(path));
    let (types, methods): (Vec<_>, Vec<_>) =
        item.others(&item.content()["items"]).partition(|member| member.kind() == "assoc_type");
    let required = methods.iter().filter(|method| method.content()["has_body"] != true).map(|method| {
        let (syntax, signature) = (Syntax { own_type: "Self", ..syntax }, &method.content()["sig"]);
        let inputs =
            list(&signature["inputs"]).iter().map(|input| format!("{}: {}", text(&input[0]), syntax.ty(&input[1])));
        let (inputs, output) = (enclose("", inputs, ""), syntax.output(&signature["output"]));
        format!("fn {}({inputs}){output} {{ unreachable!() }} ", method.name())
    });
    let own_type = format!("Own_{name}");
    let members: String = types.iter().map(|ty| format!("type {} = (); ", ty.name())).chain(required).collect();
    let mut lines = vec![format!("struct {own_type}; impl {short} for {own_type} {{ {members}}}")];
    if item.content()["is_dyn_compatible"] == true && types.is_empty() {
        lines.push(format!("fn {name}_object(_: &dyn {short}) {{}}"));
    }
    lines.extend(methods.iter().map(|&method| {
        let (name, path) = (format!("{name}_{}", method.name()), format!("<{own_type} as {short}>::{}", method.name()));
        call(Syntax { own_type: &own_type, ..syntax }, &name, &path, method, Generics::default())
    }));
    lines
}
