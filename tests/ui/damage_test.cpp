#include "tests/support/support.h"
#include "ui/document/look_options.h"
#include "ui/formats/figure_file.h"
#include "ui/model/fonts.h"
#include "ui/scene/damage.h"
#include "ui/views/diffusion/diffusion_chart.h"
#include "ui/views/figure.h"

using namespace qbqo;
using namespace qbqo::test;

class DamageTest : public QObject {
    Q_OBJECT

#ifdef QBQO_SANITIZED
    static constexpr auto largeSize = "36"; // The search for a branch number is slow there.
#else
    static constexpr auto largeSize = "256";
#endif

    static QString inWords(const Damage& damage) {
        QStringList words = damage.cutWords.mid(0, 2);
        for (const auto& [one, other] : damage.overlaps.mid(0, 2))
            words << one + " over " + other;
        if (damage.lostPictures > 0)
            words << QString("%1 lost").arg(damage.lostPictures);
        return words.join(" | ");
    }

    static Look lookOf(View view, const QString& preset) {
        return presetNamed(preset).appliedTo(Look().showing({.view = view}));
    }

    /// So that the matrices of the larger comparisons are searched only once.
    std::vector<Snapshot> known_;

private slots:
    void initTestCase() {
        for (const RecipeEdits& edits : {RecipeEdits{}, {.n = "32"}, {.n = largeSize}}) {
            for (const int rounds : {3, 4, 5, 6}) {
                Recipe recipe = recipeWith(edits);
                recipe.blueprint.rounds = rounds;
                Snapshot& snapshot = known_.emplace_back(takeSnapshot(recipe));
                snapshot.addBranch();
                snapshot.addLikely(leastLikelyRounds);
                snapshot.needs = known_.front().needs;
                snapshot.addNeeds();
            }
        }
    }

    void aSceneCountsWhatItCutsAndWhatOverlaps() {
        const Font font{installedFamily("serif"), 10};
        Scene scene{{200, 100}};
        scene.label(plain("fits well"), {10, 10}, font, Qt::black, Align::Left, 100);
        scene.label(plain("the next line"), {10, 22}, font, Qt::black);
        QCOMPARE(damageOf(scene).count(), 0);
        scene.label(plain("far too long for its room"), {10, 50}, font, Qt::black, Align::Left, 30);
        scene.label(plain("over the edge"), {180, 80}, font, Qt::black);
        QCOMPARE(damageOf(scene).cutWords, QStringList({"far too long for its room", "over the edge"}));
        scene.label(plain("on top"), {20, 13}, font, Qt::black);
        QCOMPARE(damageOf(scene).overlaps, (QList<std::pair<QString, QString>>{{"fits well", "on top"}}));
    }

    void noStepIsDamaged() {
        QStringList faults;
        for (const char* n : {"8", "18", largeSize}) {
            const Recipe recipe = recipeWith({.n = n});
            const Snapshot known = snapshotFor(recipe, {.place = {.view = View::Step}}, {});
            for (int stage = 0; stage <= static_cast<int>(Stage::Multiply); ++stage) {
                for (const QString preset : {"ieee", "springer-wide", "lncs", "plos", "slide"}) {
                    Look look = lookOf(View::Step, preset);
                    look.place.stage = static_cast<Stage>(stage);
                    look.place.showsAlgorithm = true;
                    if (const Damage damage = damageOf(layOutFigure(known, look, 0).front()); damage.count() > 0)
                        faults << QString("%1, stage %2, %3: %4").arg(n).arg(stage).arg(preset, inWords(damage));
                }
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void noFigureIsDamaged_data() {
        QTest::addColumn<View>("view");
        for (const ViewKind& kind : viewTable()) {
            if (!kind.shots) // The frames of a film are steps.
                QTest::newRow(qPrintable(kind.name)) << kind.id;
        }
    }

    void noFigureIsDamaged() {
        QFETCH(const View, view);
        const Recipe large = recipeWith({.n = largeSize});
        const QList<std::tuple<QString, Recipe, Comparison>> cases{
            {"alone", {}, {}},
            {"alone, large", large, {}},
            {"kept", {}, {.kept = recipeWith({.n = "32", .rounds = "4"})}},
            {"four seeds", {}, {.variations = {{"seed", "1..4"}}}},
            {"four rounds, large", large, {.variations = {{"rounds", "3..6"}}}},
            {"overlaid", large, {.variations = {{"rounds", "3..6"}}, .isOverlaid = true}},
            {"three k", recipeWith({.rounds = "2"}), {.variations = {{"k", "2..4"}}}},
            {"own names",
             {},
             {.variations = {{"seed", "1..3"}},
              .labels = {"the matrix of the first submission to the journal", "ours", "theirs"}}},
            {"a grid", {}, {.variations = {{"n", "16,32"}, {"rounds", "3..5"}}}}};
        QStringList faults;
        int drawn = 0;
        for (const auto& [name, recipe, comparison] : cases) {
            if (viewKind(view).whyNot && comparison.varies("k"))
                continue;
            std::vector<Snapshot> known = known_;
            std::ranges::stable_partition(known, [&, own = recipe](const Snapshot& one) { return one.recipe == own; });
            for (const Preset& preset : presetTable()) {
                const Figure figure = prepareFigure({recipe, lookOf(view, preset.name), {}, comparison},
                                                    formatWithExtension("pdf"), known);
                ++drawn;
                for (const Scene& page : figure.pages) {
                    if (const Damage damage = damageOf(page); damage.count() > 0)
                        faults << name + ", " + preset.name + ": " + inWords(damage);
                }
            }
        }
        QVERIFY(drawn >= 7);
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }
};

QBQO_SUITE(DamageTest)
#include "damage_test.moc"
