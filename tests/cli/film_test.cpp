// The film of the construction, and stills of its motion.
#include "gif_reader.h"
#include "tests/support/process.h"
#include "ui/formats/figure_file.h"
#include "ui/formats/metadata.h"
#include "ui/scene/paint.h"

#include <QFileInfo>

using namespace qbqo;
using namespace qbqo::test;

class FilmTest : public QObject {
    Q_OBJECT

    /// In any channel of any pixel.
    static int largestGap(const QImage& one, const QImage& other) {
        if (one.size() != other.size())
            return 255;
        int largest = 0;
        for (qsizetype byte = 0; byte < one.sizeInBytes(); ++byte)
            largest = std::max(largest, std::abs(one.constBits()[byte] - other.constBits()[byte]));
        return largest;
    }

private slots:
    void thePapersExampleIsASmallFilmOfItsOwnStills() {
#ifdef QBQO_SANITIZED
        QSKIP("The shorter films run the same code.");
#endif
        const Scratch scratch;
        const Outcome outcome = run("figure --example --view motion -o film.gif");
        VERIFY_RAN(outcome);
        QCOMPARE(outcome.err, QString());

        const Figure film =
            prepareFigure({paperExample(), {.place = {.view = View::Motion}}}, formatWithExtension("gif"));
        int frames = 0;
        readGif("film.gif", [&](const QImage& frame, int centiseconds) {
            const int index = frames++;
            QVERIFY(centiseconds >= 2); // Browsers stretch anything shorter.
            if (index % 41 != 0 && index + 1 < std::ssize(film.shots))
                return;
            const Contents still{paperExample(), {.place = film.shots.at(index).place, .dpi = film.dpi()}};
            const Scene page = prepareFigure(still, formatWithExtension("png")).pages.front();
            QVERIFY2(largestGap(frame, imageOf(page, frame.width(), Qt::white)) < 48,
                     qPrintable(QString::number(index)));
        });
        QCOMPARE(frames, std::ssize(film.shots));
        QCOMPARE(film.pages.size(), 3U * 4 + 4);
        QVERIFY(film.pages.back().description.summary().contains("Multiply"));

        SKIP_WITHOUT("font:Liberation"); // Letters are most of the bytes, and DejaVu's are larger.
        QVERIFY(QFileInfo("film.gif").size() < 5'000'000);
    }

    void aFilmEndsAfterItsRoundAndCanCompare() {
        const Scratch scratch;
        VERIFY_RAN(run("figure --n 8 --view motion --after 1 --vary seed=1,2 --algorithm --dpi 40 -o film.gif"));
        std::vector<QImage> frames;
        readGif("film.gif", [&](const QImage& frame, int) { frames.push_back(frame); });
        QVERIFY(frames.size() > 300 && frames[10] != frames[11]);
        const Look look{.place = {.view = View::Motion, .after = 2}};
        const Figure film = prepareFigure({paperExample(), look}, formatWithExtension("gif"));
        QVERIFY(film.pages.back().description.summary().startsWith("Round 2 of 3. Combine"));
    }

    void whatCannotBeAFilmIsRefusedWithAdvice() {
        const Scratch scratch;
        const QList<std::pair<QString, QString>> refusals{
            {"--n 65536 --rounds 64 --view motion -o f.gif", "up to --after"},
            {"--example --view motion -o f.png", "choose the view step, with --at"},
            {"--example --view motion --dpi 1200 -o f.gif", "3840 × 2160"},
            {"--n 16 --uniform --view motion -o f.gif", "came with no rounds"},
            {"--n 4096 --vary seed=1,2 --view motion -o f.gif", "up to n = 2048"},
            {"--example --view step --at 1.5 -o f.png", "0 to 1"}};
        for (const auto& [options, advice] : refusals) {
            const Outcome outcome = run("figure " + options);
            QVERIFY2(outcome.exit == 2 && outcome.err.contains(advice), qPrintable(options + ": " + outcome.err));
        }
        QVERIFY(!QFile::exists("f.gif") && !QFile::exists("f.png"));

        // The round that the advice names is the last that fits.
        const QString advice = run("figure --rounds 64 --view motion -o f.gif").err;
        const int fitting = advice.section("--after ", 1).section(' ', 0, 0).toInt();
        const auto shotsAfter = [](int round) {
            return viewKind(View::Motion).shots(Blueprint().shape(), 64, {.after = round});
        };
        QCOMPARE(shotsAfter(fitting).back().place.after, fitting);
        VERIFY_REFUSED(shotsAfter(fitting + 1), "--after");
    }

    void aStillInMidMotionGoesIntoEveryFormatAndReopens() {
        const Scratch scratch;
        const QString still = "figure --example --view step --algorithm --dpi 72 --stage transpose --at ";
        const Outcome outcome = run(still + "0.72 -o f.png -o f.pdf -o f.svg -o f.eps -o f.tiff -o f.gif -o t.tex");
        VERIFY_RAN(outcome);
        QCOMPARE(outcome.err, QString());
        SKIP_WITHOUT("pdflatex", "gs", "pdftotext");
        VERIFY_RAN(pdflatex("t.tex"));
        VERIFY_RAN(runProgram("gs", {"-q", "-dSAFER", "-sDEVICE=nullpage", "-o", "-", "f.eps"}));
        QVERIFY(textOfPdf("f.pdf").contains("Transpose P."));
        const Place place = readContents(contentsOf("f.svg")).look.place;
        QVERIFY(place.at == 0.72 && place.showsAlgorithm);
        VERIFY_RAN(run(still + "1 -o end.png"));
        QVERIFY(QImage("f.png").size() == QImage("end.png").size() && QImage("f.png") != QImage("end.png"));
    }
};

QBQO_SUITE(FilmTest)
#include "film_test.moc"
