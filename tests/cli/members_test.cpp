#include "tests/support/process.h"
#include "ui/compare/origin.h"
#include "ui/document/command_line.h"
#include "ui/document/look_options.h"
#include "ui/formats/figure_file.h"
#include "ui/formats/metadata.h"

using namespace qbqo;
using namespace qbqo::test;

namespace {

#ifdef QBQO_SANITIZED
constexpr int shareOfCases = 16; // Each run of the program is then slow.
#else
constexpr int shareOfCases = 1;
#endif

/// A new option brings its own samples, as its usual values.
QStringList samplesOf(const RecipeOption& option) {
    static const QHash<QString, QStringList> own{{"from", {"aria.csv", "seeded.qbqo", "values.csv", "example.qbqo"}},
                                                 {"permutations", {"rows.txt", "cycles.txt"}},
                                                 {"example", {"yes"}},
                                                 {"read-as", {rowReadingNames().front()}},
                                                 {"pick", {"1"}},
                                                 {"n", {"8", "14", "16", "20"}},
                                                 {"rounds", {"1", "3", "auto"}},
                                                 {"m", {"3", "8"}}};
    if (own.contains(option.name))
        return own[option.name];
    if (!option.usualValues)
        qFatal("The option %s has no sample values", qPrintable(option.name));
    return valuesOf({option.name, option.usualValues({})}, 2);
}

QStringList wordsFor(const QString& name, const QString& value) {
    if (!findRecipeOption(name)->valueName.isEmpty())
        return {"--" + name, value};
    return value == "yes" ? QStringList{"--" + name} : QStringList();
}

struct VariedCase {
    QMap<QString, QString> typed;
    std::vector<Variation> variations;

    QStringList words() const {
        QStringList all;
        for (const auto& [name, value] : typed.asKeyValueRange())
            all += wordsFor(name, value);
        for (const Variation& variation : variations)
            all << "--vary" << variation.name + '=' + variation.values;
        return all;
    }

    /// The options of the single matrix that has these values.
    QStringList singleWords(const QStringList& values) const {
        QList<std::pair<QString, QString>> options(typed.keyValueBegin(), typed.keyValueEnd());
        for (qsizetype axis = 0; axis < values.size(); ++axis) {
            const QString& name = variations[axis].name;
            if (findRecipeOption(name)->valueName.isEmpty())
                options.removeIf([&](const auto& option) { return option.first == name; });
            options.append({name, values[axis]});
        }
        const bool variesUniform = Comparison{.variations = variations}.varies("uniform");
        const bool givesUpRounds = variesUniform && options.contains(std::pair<QString, QString>{"uniform", "yes"});
        QStringList all;
        for (const auto& [name, value] : options) {
            if (!givesUpRounds || !QStringList{"rounds", "k", "rot"}.contains(name))
                all += wordsFor(name, value);
        }
        return all;
    }

    QList<QStringList> combinations() const {
        QList<QStringList> all{{}};
        for (const Variation& variation : variations) {
            for (const QStringList& before : std::exchange(all, {})) {
                for (const QString& value : variation.values.split(','))
                    all << before + QStringList{value};
            }
        }
        return all;
    }
};

/// Each option beside each varied one, and then several of both at random.
std::vector<VariedCase> variedCases() {
    std::mt19937 random(23);
    const auto shuffledSamples = [&](const RecipeOption& option) {
        QStringList samples = samplesOf(option);
        std::rotate(samples.begin(), samples.begin() + static_cast<int>(random() % samples.size()), samples.end());
        return samples;
    };
    const auto add = [&](VariedCase& to, const RecipeOption& option, bool isVaried) {
        if (!isVaried)
            to.typed[option.name] = option.valueName.isEmpty() ? "yes" : shuffledSamples(option).front();
        else if (option.is(RecipeOption::Variable) && !Comparison{.variations = to.variations}.varies(option.name))
            to.variations.push_back({option.name, shuffledSamples(option).mid(0, 2).join(',')});
    };
    const std::vector<RecipeOption>& table = recipeOptionTable();
    std::vector<VariedCase> cases;
    for (const RecipeOption& varied : table) {
        for (const RecipeOption& typed : table) {
            add(cases.emplace_back(), varied, true);
            add(cases.back(), typed, false);
        }
    }
    for (int trial = 0; trial < 200; ++trial) {
        VariedCase& mixed = cases.emplace_back();
        for (const bool isVaried : {true, true, false})
            add(mixed, table[random() % table.size()], isVaried);
    }
    std::erase_if(cases, [&](const VariedCase& one) { return one.variations.empty() || random() % shareOfCases != 0; });
    return cases;
}

std::vector<Recipe> recipesOf(const Contents& contents) {
    std::vector<Recipe> recipes;
    for (const Member& member : membersOf(contents.recipe, contents.comparison, maxRecipes))
        recipes.push_back(member.recipe);
    return recipes;
}

/// Empty where the edit is refused, or may move a varied option, which takes the live matrix out of the comparison.
std::optional<Recipe> editedKeepingTheVaried(const Contents& contents, const RecipeEdits& edit) {
    try {
        Notes unheard;
        const Recipe after = edited(contents.recipe, edit, unheard);
        const auto isMoved = [&](const Variation& variation) {
            const RecipeOption& option = *findRecipeOption(variation.name);
            const bool givesMatrix = option.is(RecipeOption::ChoosesPermutations) || namesFiles(variation);
            if (givesMatrix)
                return edit.seed.has_value();
            return option.get(after) != option.get(contents.recipe) || (edit.k && variation.values.contains("auto"));
        };
        if (std::ranges::none_of(contents.comparison.variations, isMoved))
            return after;
    } catch (const InputError&) {
    }
    return std::nullopt;
}

} // namespace

class MembersTest : public QObject {
    Q_OBJECT

    static Contents saved(const QString& words) { return parseDocument(outputOf("save -o - " + words)); }

    Scratch scratch_;
    std::vector<Contents> comparisons_; ///< Of the cases that are not refused.

private slots:
    void initTestCase() {
        VERIFY_RAN(run("matrix --known aria --which binary -o aria.csv"));
        VERIFY_RAN(run("matrix --known prince --which binary -o prince.csv"));
        VERIFY_RAN(run("matrix --n 8 --m 3 --a 6 --b 7 -o values.csv"));
        VERIFY_RAN(run("save --n 20 --seed 5 --rounds 2 --m 5 --a 3 --b 9 --flip 1,1 -o seeded.qbqo"));
        VERIFY_RAN(run("save --example -o example.qbqo"));
        writeFile("rows.txt", "6 5 4 3 1 7 0 2\n2 0 3 1 7 6 5 4\n0 1 2 3 4 5 7 6\n");
        writeFile("cycles.txt", "(1,2,3)(5,8)\n");
        for (const VariedCase& one : variedCases()) {
            if (const Outcome outcome = run("save -o -", one.words()); outcome.exit == 0)
                comparisons_.push_back(parseDocument(outcome.out));
        }
        QVERIFY(std::ssize(comparisons_) > 200 / shareOfCases / 2);
    }

    // `save` holds the whole recipe that `info` builds, and refuses as it does.
    void aMemberIsTheSingleMatrixAndReopensAsThat() {
        QHash<QStringList, Outcome> singles;
        for (const VariedCase& one : variedCases()) {
            const QByteArray name = one.words().join(' ').toUtf8();
            const Outcome compared = run("save -o -", one.words());
            std::vector<Recipe> expected;
            QString cause;
            for (const QStringList& values : one.combinations()) {
                const QStringList words = one.singleWords(values);
                if (!singles.contains(words))
                    singles[words] = run("save -o -", words);
                if (singles[words].exit == 0)
                    expected.push_back(parseDocument(singles[words].out).recipe);
                else if (cause.isEmpty())
                    cause = singles[words].err.section("qbqo: ", -1);
            }
            if (compared.err.contains("in place of the one in"))
                QVERIFY2(compared.exit == 2 && name.contains("from="), name);
            else if (!cause.isEmpty())
                QVERIFY2(compared.exit == 2 && compared.err.endsWith(cause), name + '\n' + compared.err.toUtf8());
            else
                QVERIFY2(compared.exit == 0 && recipesOf(parseDocument(compared.out)) == expected,
                         name + '\n' + compared.err.toUtf8());
        }
    }

    void choosingAMemberChangesNoneAndASaveKeepsThem() {
        for (Contents contents : comparisons_) {
            const std::vector<Recipe> members = recipesOf(contents);
            for (const Recipe& chosen : members) {
                contents.comparison = withSameMembers(contents.recipe, contents.comparison, chosen);
                contents.recipe = chosen;
                QVERIFY2(recipesOf(contents) == members, documentBytes(contents));
                QCOMPARE(parseDocument(documentBytes(contents)), contents);
            }
        }
    }

    void anEditReachesTheMemberThatIsLive() {
        const std::vector<RecipeEdits> edits{{.rounds = "2"}, {.k = "1"}, {.a = "2"}, {.seed = "9"}, {.rounds = "3"}};
        int checked = 0;
        for (Contents contents : comparisons_) {
            const Recipe chosen = recipesOf(contents).back();
            contents.comparison = withSameMembers(contents.recipe, contents.comparison, chosen);
            contents.recipe = chosen;
            for (const RecipeEdits& edit : edits) {
                const std::optional<Recipe> after = editedKeepingTheVaried(contents, edit);
                if (!after)
                    continue;
                const QByteArray before = documentBytes(contents);
                contents.comparison = followingEdit(contents.recipe, contents.comparison, *after);
                contents.recipe = *after;
                QVERIFY2(std::ranges::count(recipesOf(contents), *after) > 0, before + documentBytes(contents));
                ++checked;
            }
        }
        QVERIFY(checked > std::ssize(comparisons_));
    }

    void aCopiedCommandLineDrawsTheSameFigure() {
        std::mt19937 random(5);
        int copied = 0;
        for (Contents contents : comparisons_) {
            const std::vector<Recipe> members = recipesOf(contents);
            const Recipe& chosen = members[random() % members.size()];
            contents.comparison = withSameMembers(contents.recipe, contents.comparison, chosen);
            contents.comparison.marksDifferences = true;
            contents.recipe = chosen;
            contents.look = {.place = {.view = View::Forward}, .width = {400, "px"}, .xRange = AxisRange{0, 9}};
            const auto isImported = [](const Recipe& recipe) { return recipe.blueprint.imported != nullptr; };
            if (!contents.comparison.files.empty() || std::ranges::any_of(members, isImported)) {
                QVERIFY_THROWS_EXCEPTION(InputError, figureOptionsFor(contents));
                continue;
            }
            QStringList options;
            try {
                options = figureOptionsFor(contents);
            } catch (const InputError& error) { // A document can give a member what no typed option does.
                QVERIFY2(contents.comparison.variations.size() > 1 && QString(error.what()).contains("--from"),
                         error.what());
                continue;
            }
            VERIFY_RAN(run("figure -o copied.png", options));
            const QImage shown = QImage::fromData(figureBytes(prepareFigure(contents, formatWithExtension("png"))));
            QVERIFY2(QImage("copied.png") == shown, qPrintable(options.join(' ')));
            ++copied;
        }
        QVERIFY(copied > std::ssize(comparisons_) / 2);
    }

    void aCopiedCommandLineKeepsThePadding() {
        const Contents padded{
            recipeWith({.anySize = true}), {}, {}, {.variations = {{"n", "14,16,22"}}, .marksDifferences = true}};
        QCOMPARE(recipesOf(parseDocument(outputOf("save -o -", figureOptionsFor(padded)))), recipesOf(padded));
    }

    void aRowHoldsTheFileThatNamesIt() {
        for (const QString other : {"--vary seed=1,2", "--n 32", "--uniform", "--vary uniform=no,yes", "--example"}) {
            const Outcome outcome = run("table --vary from=aria.csv,prince.csv " + other);
            QVERIFY2(outcome.exit == 2 && outcome.err.contains("in place of the one in aria.csv"), qPrintable(other));
        }
        QCOMPARE(outputOf("table --vary from=aria.csv,prince.csv --columns mean"), "mean\n7\n3\n");
        QCOMPARE(outputOf("table --vary from=aria.csv,prince.csv --columns mean --flip 0,0"), "mean\n7.0625\n3.0625\n");
        QCOMPARE(outputOf("table --vary from=seeded.qbqo --vary seed=1,2 --columns n,seed"), "n,seed\n20,1\n20,2\n");
        QCOMPARE(outputOf("table --n 64 --rounds 3 --vary uniform=no,yes --columns n,rounds"), "n,rounds\n64,3\n64,\n");
        QCOMPARE(outputOf("table --vary m=3,8 --vary from=aria.csv,prince.csv --columns m,from,mean"),
                 "m,from,mean\n3,aria.csv,7\n3,prince.csv,3\n8,aria.csv,7\n8,prince.csv,3\n");
    }

    void eachFileGetsTheRoundsThatItNeeds() {
        VERIFY_RAN(run("save --n 256 --k 7 --rot 32 -o k7.qbqo"));
        VERIFY_RAN(run("save --n 256 -o k3.qbqo"));
        const auto needed = [](const QString& file) {
            return run("weights --json --from " + file).json()["rounds_needed"].toInt();
        };
        QVERIFY(needed("k7.qbqo") != needed("k3.qbqo"));
        QCOMPARE(outputOf("table --rounds auto --vary from=k7.qbqo,k3.qbqo --columns rounds"),
                 QString("rounds\n%1\n%2\n").arg(needed("k7.qbqo")).arg(needed("k3.qbqo")).toUtf8());
    }

    void aFileIsReadInEachVariedField() {
        QCOMPARE(recipesOf(saved("--from values.csv --vary m=3,8")),
                 (std::vector{saved("--from values.csv --m 3").recipe, saved("--from values.csv --m 8").recipe}));
    }

    void whatVersionThreeCanHoldIsWrittenInIt() {
        for (const QString words : {"--vary seed=1..6", "--rounds auto --vary n=16,64", "--k 2 --rot 2 --vary n=8,16",
                                    "--flip 0,0 --vary seed=1,2", "--flip 0,0 --vary from=aria.csv,seeded.qbqo",
                                    "--from seeded.qbqo --vary permutations=rows.txt"})
            QVERIFY2(run("save -o - " + words).json()["version"] == 3, qPrintable(words));
        QCOMPARE(run("save -o - --from values.csv --vary m=3,8").json()["version"], 4);
    }

    void optionsTypedBesideAStoredComparisonHoldForEachMember() {
        VERIFY_RAN(run("save --vary from=seeded.qbqo,example.qbqo -o files.qbqo"));
        QCOMPARE(recipesOf(saved("--from files.qbqo --a 2")),
                 (std::vector{saved("--from seeded.qbqo --a 2").recipe, saved("--from example.qbqo --a 2").recipe}));
        QVERIFY(run("table --from files.qbqo --seed 2").err.contains("in place of the one in example.qbqo"));
        VERIFY_RAN(run("info --from files.qbqo --seed 2"));
    }

    void aCommandKeepsAllOfADocumentThatItWasNotAskedToChange() {
        Contents whole = saved("--n 16 --rounds 2 --vary seed=1..3 --view step --after 1 --blocks --caption Mine");
        whole.lesson = {{{.title = "First", .recipe = paperExample()}}};
        whole.comparison.isOverlaid = true;
        for (const QString command : {"rounds", "save --view step", "save --n 32", "save --vary seed=1..3"}) {
            writeFile("whole.qbqo", documentBytes(whole));
            VERIFY_RAN(run(command + " --from whole.qbqo -o whole.qbqo"));
            const Contents after = parseDocument(contentsOf("whole.qbqo"));
            QVERIFY2(after.lesson == whole.lesson && after.look == whole.look && after.comparison.isOverlaid,
                     qPrintable(command));
            if (!command.contains("--n"))
                QCOMPARE(recipesOf(after), recipesOf(whole));
        }

        VERIFY_RAN(run("save --view binary --vary seed=1,2 --differences --label A --label B -o pair.qbqo"));
        QVERIFY(saved("--from pair.qbqo --vary seed=3,4").comparison.marksDifferences);
        QCOMPARE(saved("--from pair.qbqo --rounds 2").comparison.labels, QStringList({"A", "B"}));
    }

    void aNewSizeForgetsOnlyWhatNamesCells() {
        const Place place{.view = View::Step,
                          .after = 2,
                          .column = 9,
                          .stage = Stage::Incidence,
                          .cell = Cell{9, 9},
                          .region = Region{8, 8, 4},
                          .loupe = Region{8, 8, 2},
                          .marked = WeightRange{false, 9, 9},
                          .vector = {9},
                          .showsBlocks = true};
        QCOMPARE(placeForAnotherSize(place),
                 (Place{.view = View::Step, .after = 2, .stage = Stage::Incidence, .showsBlocks = true}));
        const Place withoutCells{.view = View::Sweep,
                                 .ensemble = 5,
                                 .withUniformLaw = true,
                                 .topic = FieldTopic::Inverse,
                                 .measures = {"density", "upper"},
                                 .xScale = Scale::Log,
                                 .yScale = Scale::Linear};
        QCOMPARE(placeForAnotherSize(withoutCells), withoutCells);
    }

    void aStoredMemberThatIsNowRefusedSaysWhy() {
        const QString path = sourcePath("tests/fixtures/v3-refused.qbqo");
        const Contents stored = parseDocument(contentsOf(path));
        const std::vector<Member> members = membersOf(stored.recipe, stored.comparison, maxBoxes);
        QCOMPARE(members.size(), 4U);
        QVERIFY(members[0].problem.startsWith("With from = aria.csv, seed = 1: Another option"));
        QVERIFY(members[1].problem.startsWith("With from = aria.csv, seed = 2: Another option"));
        QVERIFY(members[3].isUsable() && members[3].recipe == recipeWith({.n = "8", .seed = "2"}));
        QCOMPARE(outputOf("save -o - --from", {path}), contentsOf(path));
        QVERIFY(run("figure -o refused.png --from", {path}).err.contains("aria.csv, seed = 1"));
    }
};

QBQO_SUITE(MembersTest)
#include "members_test.moc"
