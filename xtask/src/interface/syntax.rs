//! From rustdoc's description of types, bounds and generics back to Rust.

use std::cell::RefCell;
use std::collections::BTreeMap;

use serde_json::Value;

use super::catalog::{Catalog, Item, list, text, variant};

/// The paths that a listing imports, by their last names.
pub(super) type Imports = BTreeMap<String, String>;

/// Spells the types in one item.
#[derive(Clone, Copy)]
pub(super) struct Syntax<'a> {
    pub(super) catalog: &'a Catalog,
    pub(super) item: Item<'a>,
    pub(super) imports: &'a RefCell<Imports>,
    /// What `Self` stands for.
    pub(super) own_type: &'a str,
    /// The name of elided lifetimes, where a free function could not elide them.
    pub(super) elided: Option<&'a str>,
}

/// The generics of an item, in the three places where they appear.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Generics {
    pub(super) lifetimes: Vec<String>,
    pub(super) types: Vec<String>,
    pub(super) predicates: Vec<String>,
}

/// The parts between `open` and `close`, or nothing if there are none.
pub(super) fn enclose(open: &str, parts: impl IntoIterator<Item = String>, close: &str) -> String {
    let parts: Vec<_> = parts.into_iter().collect();
    if parts.is_empty() { String::new() } else { format!("{open}{}{close}", parts.join(", ")) }
}

impl Generics {
    pub(super) fn parameters(&self) -> String {
        enclose("<", self.lifetimes.iter().chain(&self.types).cloned(), ">")
    }

    pub(super) fn clause(&self) -> String {
        enclose(" where ", self.predicates.clone(), "")
    }

    pub(super) fn and(mut self, other: Self) -> Self {
        self.lifetimes.extend(other.lifetimes);
        self.types.extend(other.types);
        self.predicates.extend(other.predicates);
        self
    }
}

impl Syntax<'_> {
    /// The last name of `path`, unless that stands for something else.
    pub(super) fn import(self, path: &str) -> String {
        let (name, mut imports) = (path.rsplit("::").next().unwrap_or(path), self.imports.borrow_mut());
        if imports.entry(name.to_owned()).or_insert_with(|| path.to_owned()) == path { name } else { path }.to_owned()
    }

    /// A type. One of an unknown kind is spelt so that the compiler refuses it.
    pub(super) fn ty(self, json: &Value) -> String {
        match variant(json) {
            ("resolved_path", path) => self.path(path, Vec::new()),
            ("generic", name) if name == "Self" => self.own_type.to_owned(),
            ("generic" | "primitive", name) => text(name).to_owned(),
            ("tuple", Value::Array(only)) if only.len() == 1 => format!("({},)", self.ty(&only[0])),
            ("tuple", types) => format!("({})", self.types(types).join(", ")),
            ("slice", element) => format!("[{}]", self.ty(element)),
            ("array", array) => format!("[{}; {}]", self.ty(&array["type"]), text(&array["len"])),
            ("impl_trait", bounds) => format!("impl {}", self.bounds(bounds)),
            ("dyn_trait", object) => {
                let traits = list(&object["traits"]).iter().map(|bound| self.path(&bound["trait"], Vec::new()));
                let bounds: Vec<_> = traits.chain(object["lifetime"].as_str().map(str::to_owned)).collect();
                format!("(dyn {})", bounds.join(" + "))
            }
            ("borrowed_ref", reference) => {
                let lifetime = reference["lifetime"].as_str().or(self.elided).map(|name| format!("{name} "));
                let access = if reference["is_mutable"] == true { "mut " } else { "" };
                format!("&{}{access}{}", lifetime.unwrap_or_default(), self.ty(&reference["type"]))
            }
            ("qualified_path", path) if path["self_type"]["generic"] == "Self" => {
                format!("<{} as {}>::{}", self.own_type, self.path(&path["trait"], Vec::new()), text(&path["name"]))
            }
            ("qualified_path", path) => format!("{}::{}", self.ty(&path["self_type"]), text(&path["name"])),
            (kind, _) => format!("compile_error!({kind:?})"),
        }
    }

    fn types(self, json: &Value) -> Vec<String> {
        list(json).iter().map(|json| self.ty(json)).collect()
    }

    /// ` -> Type`, or nothing.
    pub(super) fn output(self, json: &Value) -> String {
        if json.is_null() { String::new() } else { format!(" -> {}", self.ty(json)) }
    }

    /// A type's or trait's name and arguments, with `bindings` such as `Item = u8` after those.
    pub(super) fn path(self, json: &Value, bindings: Vec<String>) -> String {
        let name = self.import(&self.catalog.path(self.item, &json["id"]));
        let (kind, arguments) = variant(&json["args"]);
        if kind == "parenthesized" {
            let inner = Self { elided: None, ..self };
            let inputs = inner.types(&arguments["inputs"]).join(", ");
            return format!("{name}({inputs}){}", inner.output(&arguments["output"]));
        }
        let plain = list(&arguments["args"]).iter().map(|argument| match variant(argument) {
            ("lifetime", name) if name == "'_" => self.elided.unwrap_or("'_").to_owned(),
            ("lifetime", name) => text(name).to_owned(),
            ("const", constant) => text(&constant["expr"]).to_owned(),
            (_, json) => self.ty(json),
        });
        let named = list(&arguments["constraints"]).iter().map(|constraint| match variant(&constraint["binding"]) {
            ("equality", term) => format!("{} = {}", text(&constraint["name"]), self.ty(&term["type"])),
            (_, bounds) => format!("{}: {}", text(&constraint["name"]), self.bounds(bounds)),
        });
        name + &enclose("<", plain.chain(named).chain(bindings), ">")
    }

    pub(super) fn bounds(self, json: &Value) -> String {
        let bound = |json| match variant(json) {
            ("trait_bound", bound) => {
                let binder = enclose("for<", names(&bound["generic_params"]), "> ");
                let modifier = if bound["modifier"] == "maybe" { "?" } else { "" };
                format!("{binder}{modifier}{}", self.path(&bound["trait"], Vec::new()))
            }
            ("use", captures) => {
                let captures: Vec<_> = list(captures).iter().map(|capture| text(variant(capture).1)).collect();
                format!("use<{}>", captures.join(", "))
            }
            (_, lifetime) => text(lifetime).to_owned(),
        };
        list(json).iter().map(bound).collect::<Vec<_>>().join(" + ")
    }

    pub(super) fn generics(self, json: &Value) -> Generics {
        let mut generics = Generics::default();
        for parameter in list(&json["params"]) {
            let name = text(&parameter["name"]).to_owned();
            match variant(&parameter["kind"]) {
                ("lifetime", lifetime) => {
                    let outlived = list(&lifetime["outlives"]).iter();
                    generics.predicates.extend(outlived.map(|other| format!("{name}: {}", text(other))));
                    generics.lifetimes.push(name);
                }
                // It stands for an `impl Trait` among the arguments.
                (_, ty) if ty["is_synthetic"] == true => {}
                (_, ty) => {
                    if !list(&ty["bounds"]).is_empty() {
                        generics.predicates.push(format!("{name}: {}", self.bounds(&ty["bounds"])));
                    }
                    generics.types.push(name);
                }
            }
        }
        for predicate in list(&json["where_predicates"]).iter().map(|json| &json["bound_predicate"]) {
            let binder = enclose("for<", names(&predicate["generic_params"]), "> ");
            let (subject, bounds) = (self.ty(&predicate["type"]), self.bounds(&predicate["bounds"]));
            generics.predicates.push(format!("{binder}{subject}: {bounds}"));
        }
        generics
    }
}

fn names(parameters: &Value) -> impl Iterator<Item = String> {
    list(parameters).iter().map(|parameter| text(&parameter["name"]).to_owned())
}
