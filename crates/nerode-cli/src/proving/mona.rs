//! Deciding programs in MONA's language.

use std::path::Path;
use std::time::Instant;

use nerode::LanguageError;
use nerode::mso::{self, Answer, Config, Example, Program, Value, Verdict};
use nerode_frontend::{Context, Destination, Result, Status, print};
use serde_json::json;

use super::shelves::create;

/// Decides each program, with all of the limits. A failure spoils only the status.
pub(crate) fn decide_all(
    programs: &[(String, Program)],
    out_dir: Option<&Path>,
    is_json: bool,
    context: &mut Context,
) -> Result<Status> {
    let (limits, mut worst) = (context.limits_for_each_step(), Status::Done);
    for (name, program) in programs {
        program.warnings().iter().for_each(|warning| context.warn(format_args!("{warning:#}")));
        let (config, started) = (context.naming_subformulas(Config::new().budget(limits.start())), Instant::now());
        let outcome = export(program, out_dir, &config, context)
            .and_then(|()| Ok(program.decide(&config).map_err(LanguageError::from)?));
        let mut line = json!({ "name": name, "seconds": started.elapsed().as_secs_f64() });
        let (status, text) = match outcome {
            Ok(answer) => {
                add_answer(&mut line, &answer);
                let text = if programs.len() > 1 { format!("{name}: {answer}") } else { answer.to_string() };
                (if answer.verdict() == Verdict::Valid { Status::Done } else { Status::No }, Some(text))
            }
            Err(failure) => {
                let status = failure.status();
                line["error"] = json!(failure.to_string());
                context.error(failure);
                (status, None)
            }
        };
        if let Some(text) = if is_json { Some(line.to_string()) } else { text } {
            print(|out| writeln!(out, "{text}"))?;
        }
        worst = std::cmp::max_by_key(worst, status, |&status| status as u8);
    }
    Ok(worst)
}

fn export(program: &Program, out_dir: Option<&Path>, config: &Config, context: &Context) -> Result<()> {
    let Some(folder) = out_dir else {
        program.export_names().for_each(|file| context.warn(format_args!("{file} is exported only with --out-dir")));
        return Ok(());
    };
    let paths = program.export_names().map(|file| mso::export_path(folder, file)).collect::<Result<Vec<_>, _>>()?;
    for (path, (_, automaton)) in paths.iter().zip(program.exports(config).map_err(LanguageError::from)?) {
        let mut text = Vec::new();
        mso::write_export(&automaton, &mut text, config.limits())?;
        path.parent().map(create).transpose()?;
        Destination::new(Some(path))?.write_text(|out| out.write_all(&text))?;
    }
    Ok(())
}

fn add_answer(line: &mut serde_json::Value, answer: &Answer) {
    let value = |value: &Value| match value {
        Value::Boolean(holds) => json!(holds),
        Value::Number(number) => json!(number),
        Value::Set(members) => json!(members),
    };
    let values = |example: &Example| example.values().iter().map(|(name, own)| (name.as_str(), value(own))).collect();
    line["verdict"] = json!(answer.verdict() == Verdict::Valid);
    line["satisfiable"] = json!(answer.witness().is_some());
    for (kind, example) in [("counterexample", answer.counterexample()), ("witness", answer.witness())] {
        line[kind] = example.map_or(serde_json::Value::Null, values);
        line[format!("{kind}_length")] = json!(example.map(Example::length));
    }
}
