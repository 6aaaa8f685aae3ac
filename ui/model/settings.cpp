#include "settings.h"

#include "core/support/errors.h"
#include "core/support/overloaded.h"
#include "strings.h"

#include <cassert>
#include <map>
#include <mutex>

namespace qbqo {
namespace {

/// Results that can take seconds, and that each matrix of a comparison asks for again.
template <class Result>
class Memo {
public:
    Result recall(const std::string& key, const std::function<Result()>& find) {
        constexpr std::size_t mostKept = 20'000;
        std::unique_lock lock(mutex_);
        if (const auto found = known_.find(key); found != known_.end())
            return found->second;
        lock.unlock();
        Result result = find();
        lock.lock();
        if (known_.size() >= mostKept)
            known_.clear();
        known_.emplace(key, result);
        return result;
    }

private:
    std::mutex mutex_;
    std::map<std::string, Result> known_;
};

void recallField(RecipeEdits& edits, const Recipe& base, Notes& notes, const Progress& progress) {
    static Memo<std::pair<Field, Notes>> fields;
    if (!edits.m && !edits.poly)
        return;
    const auto marked = [](const std::optional<std::string>& text) { return text ? '=' + *text + '\n' : "\n"; };
    const std::string key = concat(base.blueprint.p, marked(edits.p), marked(edits.m), marked(edits.poly));
    const auto [field, fieldNotes] = fields.recall(key, [&] {
        Notes own;
        const Field found = editedField(base.field, edits, own, progress);
        return std::pair{found, own};
    });
    edits.field = field;
    std::ranges::copy(fieldNotes, std::back_inserter(notes));
}

void recallRounds(RecipeEdits& edits, const Recipe& base, const Progress& progress) {
    static Memo<int> counts;
    if (!edits.rounds || !isAutomatic(qs(*edits.rounds)))
        return;
    Notes unheard;
    RecipeEdits withOneRound = edits;
    withOneRound.rounds = concat(1);
    const Blueprint blueprint = edited(base, withOneRound, unheard).blueprint;
    const Shape shape = blueprint.shape();
    const std::string key = concat(blueprint.p, ' ', shape.n, ' ', shape.k, ' ', shape.rot, ' ', shape.span);
    edits.rounds = concat(counts.recall(key, [&] { return edited(base, edits, unheard, progress).blueprint.rounds; }));
}

void checkConflicts(const Settings& settings) {
    QStringList sources;
    for (const QString& name : namesWithTrait(RecipeOption::ChoosesPermutations)) {
        if (settings.contains(name))
            sources << "--" + name;
    }
    if (sources.size() > 1)
        refuseInput(tr("%1 each choose the permutations. Give only one of them.").arg(sources.join(tr(" and "))));
    if (settings.contains("permutations") || settings.contains("example") || settings.contains("known"))
        return;
    if (settings.contains("read-as") || (settings.contains("pick") && !settings.contains("from")))
        refuseInput(tr("--read-as and --pick say how to read the file of --permutations. Give that too."));
}

} // namespace

FileRequest fileRequestOf(const QString& option, const Settings& settings) {
    assert(settings.contains(option));
    FileRequest request{option, settings[option].back()};
    for (const QString& name : findRecipeOption(option)->readWith) {
        if (settings.contains(name))
            request.with[name] = settings[name];
    }
    if (option == "from" && settings.contains("permutations")) // Then that is the file to pick from.
        request.with.remove("pick");
    return request;
}

RecipeEdits editsOf(const Settings& settings) {
    RecipeEdits edits;
    for (const RecipeOption& option : recipeOptionTable()) {
        if (option.apply && settings.contains(option.name))
            option.apply(edits, settings[option.name]);
    }
    return edits;
}

Recipe recipeOf(const Recipe& base, const Settings& settings, const FileReader& read, Notes& notes,
                const Progress& progress) {
    checkConflicts(settings);
    RecipeEdits edits = editsOf(settings);
    Recipe start = base;
    for (const QString& option : namesWithTrait(RecipeOption::NamesFile)) {
        if (settings.contains(option))
            std::visit(Overloaded{[&](const Recipe& recipe) { start = recipe; },
                                  [&](const std::vector<FirstRow>& rows) { edits.ownRows = rows; }},
                       read(fileRequestOf(option, settings)));
    }
    recallField(edits, start, notes, progress);
    recallRounds(edits, start, progress);
    return edited(start, edits, notes, progress);
}

Settings settingsOf(const Recipe& recipe) {
    Settings settings;
    for (const RecipeOption& option : recipeOptionTable()) {
        if (const QStringList texts = option.get(recipe); !texts.isEmpty() && !option.isIdleIn(recipe))
            settings[option.name] = texts;
    }
    return settings;
}

bool isAutomatic(const QString& text) {
    return lowered(trimmed(withPlainPunctuation(text.toStdString()))) == "auto";
}

} // namespace qbqo
