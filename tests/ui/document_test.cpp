#include "tests/support/process.h"
#include "ui/document/look_options.h"
#include "ui/document/workspace.h"
#include "ui/formats/metadata.h"
#include "ui/system/files.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QStringEncoder>

using namespace qbqo;
using namespace qbqo::test;

class DocumentTest : public QObject {
    Q_OBJECT

private slots:
    // These files are released formats: never regenerate them.
    void versionOneStillOpens() {
        const Contents seeded = readContents(contentsOf(sourcePath("tests/fixtures/v1-seeded.qbqo")));
        QCOMPARE(seeded.recipe, recipeWith({.n = "21",
                                            .poly = "0x11B",
                                            .a = "83",
                                            .b = "202",
                                            .seed = "4000000000",
                                            .rounds = "4",
                                            .anySize = true}));
        QCOMPARE(seeded.look, (Look{.place = {.view = View::Weights, .after = 3, .ensemble = 50},
                                    .width = {3.5, "in"},
                                    .dpi = 300,
                                    .fontSize = 7.5,
                                    .palette = {QColor(0xff0000), QColor(0x102030), QColor(0x0000ff), QColor(0xffd700)},
                                    .notation = Notation::Hex,
                                    .parts = {.indices = false, .grid = false},
                                    .caption = "50% é"}));
        const Recipe experiment = readContents(contentsOf(sourcePath("tests/fixtures/v1-experiment.qbqo"))).recipe;
        QCOMPARE(experiment, recipeWith({.k = "2", .rot = "3", .ownRows = paperPermutations(), .flips = {{{1, 2}}}}));
        const Recipe imported = readContents(contentsOf(sourcePath("tests/fixtures/v1-imported.qbqo"))).recipe;
        QCOMPARE(gridOf(buildMatrix(imported.blueprint)), (Grid{{0, 1, 0}, {0, 0, 1}, {1, 0, 0}}));
        QCOMPARE(fieldName(imported.field), "GF(3^2)");
        for (const char* figure : {"png", "svg", "pdf"})
            QCOMPARE(readContents(contentsOf(sourcePath("tests/fixtures/v1-figure.") + figure)).recipe, paperExample());
    }

    void versionTwoStillOpens() {
        const Contents course = readContents(contentsOf(sourcePath("tests/fixtures/v2-lesson.qbqo")));
        const Recipe uniform = recipeWith({.n = "13", .seed = "9", .uniform = true});
        const Look look{.place = {.view = View::Three,
                                  .column = 4,
                                  .region = Region{1, 2, 9},
                                  .loupe = Region{3, 4, 2},
                                  .marked = WeightRange{true, 3, 5}},
                        .width = {88.5, "mm"},
                        .aspect = QSize(4, 3),
                        .font = "sans",
                        .shading = Shading::Log};
        const Lesson lesson{
            {{"One $x$",
              "<b>é</b>\nline",
              paperExample(),
              {.view = View::Step, .after = 2, .column = 1, .stage = Stage::Incidence, .stride = Stride::Stage},
              "Why?",
              "So."},
             {.recipe = paperExample(),
              .place = {.view = View::Field, .topic = FieldTopic::Tables, .operands = Operands::AcBd}},
             {.recipe = uniform, .place = {.view = View::Trail, .vector = {0, 12}}},
             {.recipe = uniform, .place = {.view = View::Entry, .cell = Cell{2, 3}}},
             {.recipe = uniform, .place = {.view = View::RowWeights, .withUniformLaw = true}}}};
        QCOMPARE(course, (Contents{uniform, look, lesson}));
        for (const char* figure : {"png", "svg", "pdf", "eps", "tiff"})
            QCOMPARE(readContents(contentsOf(sourcePath("tests/fixtures/v2-figure.") + figure)),
                     (Contents{uniform, {.width = {40, "px"}, .bare = true}}));
        const Recipe longRecipe = readContents(contentsOf(sourcePath("tests/fixtures/v2-long-recipe.pdf"))).recipe;
        QCOMPARE(longRecipe.blueprint.ownRows, seededPermutations(1024, 1, 7));
    }

    void versionThreeStillOpens() {
        const auto fixture = [](const QString& name) {
            return readContents(contentsOf(sourcePath("tests/fixtures/v3-" + name)));
        };
        const Recipe aria = recipeWith({.ownRows = knownMatrixNamed("aria").firstRows});
        const Comparison kept{.kept = aria, .marksDifferences = true};
        const Lesson lesson{{{.recipe = Recipe(),
                              .place = {.view = View::Sweep, .measures = {"upper"}},
                              .comparison = {.variations = {{"seed", "1..4"}}}},
                             {.recipe = Recipe(), .place = {.view = View::Step, .showsBlocks = true}}}};
        const Look look{.parts = {.notes = false, .recipe = false},
                        .titles = {"$P^{-1}$", "B"},
                        .xLabel = "x",
                        .yLabel = "y",
                        .setsMathematics = true,
                        .xRange = AxisRange{0, 16},
                        .yRange = AxisRange{0.5, 9},
                        .across = 1};
        QCOMPARE(fixture("lesson.qbqo"), (Contents{Recipe(), look, lesson, kept}));
        const Comparison files{.variations = {{"from", "a.qbqo,b.qbqo"}, {"after", "1,2"}},
                               .isOverlaid = true,
                               .files = {{{"from", "a.qbqo"}, paperExample()}, {{"from", "b.qbqo"}, aria}}};
        for (const char* format : {"png", "svg", "pdf", "eps", "tiff"})
            QCOMPARE(fixture(QString("figure.") + format).comparison, files);
    }

    void versionFourStillOpens() {
        const Contents contents = parseDocument(contentsOf(sourcePath("tests/fixtures/v4-comparison.qbqo")));
        const std::vector<Member> members = membersOf(contents.recipe, contents.comparison, maxBoxes);
        QCOMPARE(members.size(), 2U);
        QCOMPARE(members[0].recipe, recipeWith({.ownRows = {{{1, 2, 0, 3, 7, 5, 6, 4}}}}));
        QCOMPARE(members[1].recipe, recipeWith({.ownRows = {{{1, 2, 0, 3, 7, 5, 6, 4, 8, 9, 10, 11}}}}));
    }

    void versionFourKeepsAFilmAndAFrame() {
        const Place frame{.view = View::Step, .after = 2, .stage = Stage::Incidence, .at = 0.4, .showsAlgorithm = true};
        const Lesson lesson{{{.recipe = paperExample(), .place = frame},
                             {.recipe = paperExample(), .place = {.view = View::Lineage, .column = 3}}}};
        const Look film{.place = {.view = View::Motion, .after = 2, .showsAlgorithm = true}};
        QCOMPARE(parseDocument(contentsOf(sourcePath("tests/fixtures/v4-motion.qbqo"))),
                 (Contents{paperExample(), film, lesson}));
    }

    void aLessonOfVersionFourKeepsItsReasons() {
        const Lesson lesson = parseDocument(contentsOf(sourcePath("tests/fixtures/v4-lesson.qbqo"))).lesson;
        const std::vector reasons{Reason::Blocks, Reason::Product, Reason::Counts, Reason::None};
        QCOMPARE(lesson.steps.size(), reasons.size());
        for (std::size_t step = 0; step < reasons.size(); ++step) {
            QCOMPARE(lesson.steps[step].place.reason, reasons[step]);
            QCOMPARE(lesson.steps[step].withholds, step < 3);
        }
    }

    void anImportNeedsNoSeed() {
        const Contents contents = parseDocument(
            R"({"format": "qbqo", "version": 3, "recipe": {"n": 2, "p": 2, "poly": "x^2+x+1", "a": "1", "b": "2", "matrix": ["11", "01"]}})");
        QCOMPARE(gridOf(*contents.recipe.blueprint.imported), (Grid{{1, 1}, {0, 1}}));
    }

    void randomContentsSurviveARoundTrip() {
        std::mt19937 random(4);
        for (int trial = 0; trial < 60; ++trial) {
            const int n = 4 + static_cast<int>(random() % 40);
            RecipeEdits edits{
                .n = concat(n), .m = concat(2 + random() % 70), .seed = concat(random()), .anySize = true};
            if (trial % 3 == 0)
                edits.ownRows = seededPermutations(n, trial, 1 + trial % 5);
            else if (trial % 3 == 1)
                edits.imported = std::make_shared<BitMatrix>(randomBits(n, random));
            edits.flips = {{trial % n, 3}};
            Contents contents{recipeWith(edits)};
            setOption(contents.look, "caption", "  two  spaces\n\"quoted\" \\ 𝔽 ");
            setOption(contents.look, "width", QString("%1mm").arg(20 + trial / 7.0));
            QCOMPARE(parseDocument(documentBytes(contents)), contents);
        }
    }

    void readsADocumentAsEditorsSaveIt() {
        const Contents contents{paperExample(), {.caption = "é"}};
        const QString text = QString(documentBytes(contents)).replace("\n", "\r\n");
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE})
            QCOMPARE(readContents(QStringEncoder(encoding, QStringConverter::Flag::WriteBom).encode(text)), contents);
    }

    void refusesEveryKindOfDamage() {
        const QByteArray good = documentBytes({});
        const auto with = [&](const char* from, const char* to) { return QByteArray(good).replace(from, to); };
        for (qsizetype length = 1; length < good.size() - 1; length += 7)
            VERIFY_REFUSED(parseDocument(good.left(length)), "damaged");
        VERIFY_REFUSED(parseDocument(with("\"version\": 1", "\"version\": 99")), "newer");
        VERIFY_REFUSED(parseDocument(with("\"seed\"", "\"sead\"")), "unknown key, \"sead\"");
        VERIFY_REFUSED(parseDocument(with("\"seed\"", "\"k\"")), "\"seed\" is missing");
        VERIFY_REFUSED(parseDocument(with("\"grid\"", "\"gird\"")), "unknown key, \"gird\"");
        VERIFY_REFUSED(parseDocument(with("\"n\": 16", "\"n\": 16.5")), "16.5");
        VERIFY_REFUSED(parseDocument(with("\"grid\": true", "\"grid\": 1")), "grid");
        VERIFY_REFUSED(parseDocument(with("\"n\": 16", "\"n\": 16, \"permutations\": [\"0 1\", 3]")), "strings");
        VERIFY_REFUSED(parseDocument(QByteArray(1'000'000, '[')), "deeply nested");
        VERIFY_REFUSED(readContents("<svg/>"), "no recipe");
        VERIFY_REFUSED(readContents("%PDF-1.4 and no more"), "no recipe");
    }

    void aFailedWriteLeavesTheOldFile() {
        const Scratch scratch;
        writeBytes("kept", "old");
        QVERIFY_THROWS_EXCEPTION(Cancelled, qbqo::writeFile("kept", [](const Sink& sink) {
                                     sink(std::string(100'000, 'x'));
                                     throw Cancelled();
                                 }));
        QCOMPARE(contentsOf("kept"), "old");
        QCOMPARE(QDir().entryList(QDir::Files | QDir::Hidden), {"kept"});
    }

    void aNewerJobDropsTheOlderButQueuedOnesAllFinish() {
        QSemaphore started;
        QList<int> delivered;
        JobRunner runner;
        const auto keep = [&](int value) { delivered << value; };
        runner.start(
            {},
            [&](const Progress& progress) {
                started.release();
                for (;;)
                    progress.report(0);
                return 1;
            },
            keep);
        started.acquire();
        runner.start(
            {}, [](const Progress&) { return 2; }, keep);
        runner.enqueue(
            {}, [](const Progress&) -> int { throw std::bad_alloc(); }, keep);
        runner.enqueue(
            {}, [](const Progress&) { return 3; }, keep);
        const QSignalSpy failures(&runner, &JobRunner::failed);
        QTRY_VERIFY(!runner.isBusy());
        QCOMPARE(delivered, QList({2, 3}));
        QVERIFY(failures.size() == 1 && failures[0][0].toString().contains("not enough memory"));
    }

    void aThirdLargeMatrixWaitsForAnExport() {
        Workspace workspace;
        const auto request = [&](const char* seed) {
            workspace.document().edit({.n = "32772", .seed = seed, .rounds = "1"}, {});
        };
        const auto shownSeed = [&] {
            return workspace.snapshot().size() > 16 ? workspace.snapshot().recipe.blueprint.seed : 0;
        };
        request("1");
        QTRY_COMPARE_WITH_TIMEOUT(shownSeed(), 1U, 120'000);
        const auto written = std::make_shared<QSemaphore>();
        workspace.fileJobs().enqueue(
            {},
            [written, held = workspace.snapshot()](const Progress& progress) {
                while (!written->tryAcquire(1, 10))
                    progress.report(0);
                return held.size();
            },
            [](int) {});
        request("2");
        QTRY_COMPARE_WITH_TIMEOUT(shownSeed(), 2U, 120'000);
        request("3");
        QVERIFY(workspace.waitsForFiles());
        written->release();
        QTRY_COMPARE_WITH_TIMEOUT(shownSeed(), 3U, 120'000);
    }

    void aGestureUndoesAsOne() {
        Document document;
        document.beginGesture();
        for (const char* n : {"20", "24", "28"})
            document.edit({.n = n}, {});
        document.endGesture();
        document.history().undo();
        QCOMPARE(document.recipe(), Recipe());
        document.history().redo();
        QCOMPARE(document.recipe().blueprint.n, 28);
    }
};

QBQO_SUITE(DocumentTest)
#include "document_test.moc"
