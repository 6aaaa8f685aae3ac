#include "tests/support/support.h"
#include "ui/document/look_options.h"
#include "ui/formats/figure_file.h"
#include "ui/formats/table_text.h"
#include "ui/views/comparison/computed_members.h"
#include "ui/views/comparison/whole_picture.h"
#include "ui/views/figure.h"

using namespace qbqo;
using namespace qbqo::test;

/// Whatever caveat a matrix has alone, it has among others.
class CaveatsTest : public QObject {
    Q_OBJECT

    struct Case {
        QString name;
        Contents contents;
    };

    static QString squeezed(QString words) { return words.remove(QRegularExpression("[\\s\u00a0]")).toLower(); }

    /// As it is drawn, and not as the scene describes itself.
    static QString drawnWords(const Scene& scene) {
        QString words;
        for (const Item& item : scene.items) {
            if (const auto* label = std::get_if<Label>(&item))
                words += label->text.flat();
        }
        return squeezed(words);
    }

    static bool says(const QString& drawn, const QString& markup) {
        return drawn.contains(squeezed(math(markup).flat()));
    }

    static std::vector<Case> cases() {
        std::mt19937 random(24);
        Recipe imported;
        imported.blueprint = {
            .n = 12, .rounds = 0, .imported = std::make_shared<const BitMatrix>(randomBits(12, random))};
        const auto at = [](const Place& place) { return Look().showing(place); };
        std::vector<Case> all{
            {"k", {recipeWith({.rounds = "2"}), {}, {}, {.variations = {{"k", "2..4"}}}}},
            {"flips", {{}, at({.after = 6, .region = Region{2, 2, 8}}), {}, {.variations = {{"flip", "none,3 5"}}}}},
            {"import", {{}, {}, {}, {.kept = imported}}},
            {"earlier", {{}, at({.after = 2}), {}, {.variations = {{"rounds", "2,3,5"}}}}},
            {"pooled seeds", {{}, at({.ensemble = 7}), {}, {.variations = {{"uniform", "no,yes"}}}}},
            {"many", {recipeWith({.rounds = "2"}), {}, {}, {.variations = {{"rot", "1..6"}}}}}};
#ifndef QBQO_SANITIZED
        all.push_back({"bounds", {{}, {}, {}, {.variations = {{"n", "16,256"}}}}});
        all.push_back({"estimate", {recipeWith({.rounds = "3"}), {}, {}, {.variations = {{"n", "16,2052"}}}}});
#endif
        for (Case& one : all) {
            const std::size_t count = membersOf(one.contents.recipe, one.contents.comparison, maxBoxes).size();
            for (std::size_t member = 0; member < count; ++member)
                one.contents.comparison.labels << QString("M%1M").arg(member);
        }
        return all;
    }

    static std::vector<Look> looksOf(const Place& place) {
        Look plainest = Look().showing(place);
        plainest.parts = {.titles = false, .legend = false, .indices = false, .notes = false, .recipe = false};
        Look withoutNotes = Look().showing(place);
        withoutNotes.parts.notes = false;
        std::vector<Look> looks{withoutNotes, plainest};
#ifndef QBQO_SANITIZED
        for (const Preset& preset : presetTable())
            looks.push_back(preset.appliedTo(Look().showing(place)));
#endif
        return looks;
    }

    static Figure figureOf(const Contents& contents, const std::vector<Snapshot>& known = {}) {
        return prepareFigure(contents, formatWithExtension("pdf"), known);
    }

    /// Empty where some member has no such view.
    static std::vector<Snapshot> singlesOf(const std::vector<Member>& members, const Look& look) {
        std::vector<Snapshot> singles;
        try {
            for (const Member& member : members)
                singles.push_back(snapshotFor(member.recipe, lookOfMember(look, member),
                                              singles.empty() ? Snapshot() : singles.back()));
        } catch (const InputError&) {
            return {};
        }
        return singles;
    }

    /// Of the member's own figure, which must show them.
    static Caveats caveatsAlone(const Snapshot& single, const Look& look) {
        Caveats caveats = caveatsOf({single, look, printStyle(look, 0), {}});
        const QString drawn = drawnWords(layOutFigure(single, look, 0).back());
        for (const Caveat& caveat : caveats) {
            if (!says(drawn, caveat.tag) || !says(drawn, caveat.meaning))
                QTest::qFail(qPrintable("Alone, it lacks: " + caveat.tag + caveat.meaning), __FILE__, __LINE__);
        }
        return caveats;
    }

    /// Its panel's label, or its entry in the key.
    static QString wordsBy(const Scene& page, const Member& member) {
        const auto namesIt = [&](const Text& passage) {
            return passage.flat().contains(member.label) && !passage.flat().contains("A chart of");
        };
        const auto found = std::ranges::find_if(page.description.passages, namesIt);
        return found == page.description.passages.end() ? QString() : squeezed(found->flat());
    }

    static void checkFigure(const Contents& contents, const std::vector<Member>& members,
                            const std::vector<Snapshot>& singles, QSet<Caveat::Kind>& seen) {
        const Scene page = figureOf(contents, singles).pages.back();
        const QString drawn = drawnWords(page);
        std::vector<Caveats> ofEach;
        for (std::size_t index = 0; index < members.size(); ++index)
            ofEach.push_back(caveatsAlone(singles[index], lookOfMember(contents.look, members[index])));
        for (const Caveats& caveats : ofEach) {
            for (const Caveat& caveat : caveats) {
                seen << caveat.kind;
                QVERIFY2(says(drawn, caveat.tag) && says(drawn, caveat.meaning),
                         qPrintable(caveat.tag + caveat.meaning));
                const auto hasIt = [&](const Caveats& other) { return tagsOf(other).contains(caveat.tag); };
                if (caveat.tag.isEmpty() || std::ranges::all_of(ofEach, hasIt) || !contents.look.parts.titles)
                    continue;
                for (std::size_t index = 0; index < members.size(); ++index)
                    QVERIFY2(says(wordsBy(page, members[index]), caveat.tag) == hasIt(ofEach[index]),
                             qPrintable(caveat.tag + " by " + members[index].label));
            }
        }
    }

    QSet<Caveat::Kind> seen_;

private slots:
    void everyPanelAndOverlayKeepsThem_data() {
        QTest::addColumn<View>("view");
        for (const ViewKind& kind : viewTable()) {
            if (kind.id != View::Sweep && !kind.shots) // The frames of a film are steps.
                QTest::newRow(qPrintable(kind.name)) << kind.id;
        }
    }

    void everyPanelAndOverlayKeepsThem() {
        QFETCH(const View, view);
        int drawn = 0;
        for (auto& [name, contents] : cases()) {
            const bool isSlow = (name == "estimate" && (!viewKind(view).charts || view == View::Diffusion)) ||
                                (view == View::Needed && name != "k");
            if (isSlow)
                continue;
            contents.look.place.view = view;
            const std::vector<Member> members = membersOf(contents.recipe, contents.comparison, maxBoxes);
            const std::vector<Snapshot> singles = singlesOf(members, contents.look);
            if (singles.empty()) { // No error may stand in a figure as if it were a panel.
                VERIFY_REFUSED(figureOf(contents), "With ");
                continue;
            }
            for (const Look& look : looksOf(contents.look.place)) {
                for (const bool isOverlaid : viewKind(view).charts ? QList{false, true} : QList{false}) {
                    Contents shown{contents.recipe, look, {}, contents.comparison};
                    shown.comparison.isOverlaid = isOverlaid;
                    checkFigure(shown, members, singles, seen_);
                    QVERIFY2(!QTest::currentTestFailed(), qPrintable(name + ", " + look.width.text()));
                    ++drawn;
                }
            }
        }
        QVERIFY(drawn >= 2);
    }

    void thoseCasesHadEveryKind() {
        using enum Caveat::Kind;
        for (const Caveat::Kind kind : {Round, Excerpt, NotOrthogonal, Inverse, Seeds, Estimate, SingleBits})
            QVERIFY2(seen_.contains(kind), qPrintable(QString::number(static_cast<int>(kind))));
#ifndef QBQO_SANITIZED
        QVERIFY(seen_.contains(Bounds));
#endif
    }

    void everySweepAndTableKeepsThem() {
        const QList<std::pair<View, QString>> measureOfView{
            {View::RowWeights, "mean"}, {View::Distance, "distance"}, {View::Diffusion, "upper"}};
        int checked = 0;
        for (auto& [name, contents] : cases()) {
            const std::vector<Member> members = membersOf(contents.recipe, contents.comparison, maxBoxes);
            for (const auto& [view, measure] : measureOfView) {
                const Look alone = Look().showing(
                    {.view = view, .ensemble = view == View::RowWeights ? contents.look.place.ensemble : std::nullopt});
                if (name == "estimate" && view == View::Diffusion)
                    continue;
                QStringList wanted;
                const std::vector<Snapshot> singles = singlesOf(members, alone);
                for (std::size_t index = 0; index < singles.size(); ++index) {
                    for (const Caveat& caveat : caveatsAlone(singles[index], lookOfMember(alone, members[index])))
                        wanted << wordsFor(caveat, measure);
                }
                wanted.removeAll(QString());
                if (wanted.isEmpty())
                    continue;
                checkTables(contents, measure, alone.place.ensemble, wanted);
                if (!contents.comparison.kept)
                    checkSweeps(contents, measure, alone.place.ensemble, wanted);
                QVERIFY2(!QTest::currentTestFailed(), qPrintable(name + ", " + measure));
                ++checked;
            }
        }
        QVERIFY(checked >= 9);
    }

private:
    /// A pattern for how a table or a sweep of this measure says it; empty where it is not about that measure.
    static QString wordsFor(const Caveat& caveat, const QString& measure) {
        switch (caveat.kind) {
        case Caveat::Kind::NotOrthogonal: return "notorthogonal";
        case Caveat::Kind::Seeds: return "meanof7seeds";
        case Caveat::Kind::SingleBits: return measure == "upper" ? "singlebits" : "";
        case Caveat::Kind::Bounds: return measure == "upper" ? "upper|atmost" : "";
        case Caveat::Kind::Estimate: return measure == "distance" ? "estimated" : "";
        default: return "";
        }
    }

    static void checkTables(const Contents& contents, const QString& measure, std::optional<int> seeds,
                            const QStringList& wanted) {
        const Table table = measureAll(contents.recipe, contents.comparison, {measure}, seeds);
        for (const TableFormat& format : tableFormats()) {
            const QString text = squeezed(format.write(table, {}));
            for (const QString& pattern : wanted)
                QVERIFY2(text.contains(QRegularExpression(pattern)), qPrintable(pattern + " in " + text));
        }
    }

    static void checkSweeps(const Contents& contents, const QString& measure, std::optional<int> seeds,
                            const QStringList& wanted) {
        const Look look = Look().showing({.view = View::Sweep, .ensemble = seeds, .measures = {measure}});
        const Snapshot sweep = wholePictureOf(contents.recipe, contents.comparison, look).value();
        for (Look shown : looksOf(look.place)) {
            shown.yLabel = "mine"; // An axis that says "at most" can be replaced.
            const QString drawn = drawnWords(layOutFigure(sweep, shown, 0).back());
            for (const QString& pattern : wanted)
                QVERIFY2(drawn.contains(QRegularExpression(pattern)), qPrintable(pattern + " in " + drawn));
        }
    }
};

QBQO_SUITE(CaveatsTest)
#include "caveats_test.moc"
