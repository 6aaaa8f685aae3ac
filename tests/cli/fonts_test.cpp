// Figures on a machine that lacks the Liberation fonts. Fontconfig is told to hide them.

#include "tests/support/process.h"
#include "ui/document/contents.h"

#include <QFontDatabase>
#include <QRegularExpression>

using namespace qbqo;
using namespace qbqo::test;

class FontsTest : public QObject {
    Q_OBJECT

    /// Runs the program where only the families whose names contain one of these words are installed.
    /// They are chosen by name, since fontconfig 2.15 cannot hide a font by its file.
    static Outcome runWithFonts(const QStringList& kept, const QString& words) {
        QString patterns;
        for (const QString& family : QFontDatabase::families().filter(QRegularExpression(kept.join('|')))) {
            patterns += QString(R"(<pattern><patelt name="family"><string>%1</string></patelt></pattern>)")
                            .arg(family.section(" [", 0, 0));
        }
        writeFile("few.conf", QString("<fontconfig><include>fonts.conf</include><selectfont><acceptfont>%1</acceptfont>"
                                      R"(<rejectfont><pattern><patelt name="outline"><bool>true</bool></patelt>)"
                                      "</pattern></rejectfont></selectfont></fontconfig>")
                                  .arg(patterns)
                                  .toUtf8());
        return runShell("FONTCONFIG_FILE=$PWD/few.conf exec \"$0\" " + words);
    }

    static bool embeds(const QString& file, const QString& font) {
        const QString listing = runProgram("pdffonts", {file}).out;
        return listing.contains(QRegularExpression(font + ".* yes +(yes|no) +yes"));
    }

    /// An edge of a word, xMin or xMax, in points. It is 0 if the word is not there.
    static double edgeOf(const QString& file, const QString& word, const QString& edge) {
        const QString boxes = runProgram("pdftotext", {"-bbox", file, "-"}).out;
        return QRegularExpression(edge + R"re(="([\d.]+)"[^>]*>)re" + word + "<").match(boxes).captured(1).toDouble();
    }

    Scratch scratch_;

private slots:
    void takesAFontWithTheSameWidths_data() {
        QTest::addColumn<QString>("font");
        QTest::addColumn<QString>("standIn");
        QTest::newRow("serif") << "serif"
                               << "NimbusRoman";
        QTest::newRow("sans") << "sans"
                              << "NimbusSans";
    }

    void takesAFontWithTheSameWidths() {
        QFETCH(QString, font);
        QFETCH(QString, standIn);
        SKIP_WITHOUT("pdffonts", "font:Liberation", "font:Nimbus");
        const QString figure = "figure --font " + font + " --caption 'The quick brown fox jumps' -o ";
        VERIFY_RAN(runWithFonts({"Liberation", "Nimbus", "DejaVu"}, figure + "usual.pdf"));
        const Outcome outcome = runWithFonts({"Nimbus", "DejaVu"}, figure + "other.pdf -o other.svg");
        VERIFY_RAN(outcome);
        QCOMPARE(outcome.err, "");
        QVERIFY(embeds("usual.pdf", "Liberation"));
        QVERIFY(embeds("other.pdf", standIn));
        QVERIFY(contentsOf("other.svg").contains("@font-face"));
        const double usualEnd = edgeOf("usual.pdf", "jumps", "xMax");
        QVERIFY(usualEnd > 50);
        // The letters have the same widths, but a few pairs are kerned differently.
        QCOMPARE_LT(std::abs(edgeOf("other.pdf", "jumps", "xMax") / usualEnd - 1), 0.01);
    }

    void aWorksheetsTitleLeavesRoomForTheName() {
        SKIP_WITHOUT("pdftotext");
        VERIFY_RAN(runWithFonts({"DejaVu"}, "worksheet -o sheet.pdf"));
        const double titleEnd = edgeOf("sheet.pdf", "matrices", "xMax");
        QVERIFY(titleEnd > 200);
        QCOMPARE_GT(edgeOf("sheet.pdf", "Name:", "xMin"), titleEnd + 10);
    }

    void takesDejaVuAndSaysSo() {
        SKIP_WITHOUT("pdffonts");
        for (const auto& [font, family, embedded] :
             {std::tuple{"serif", "DejaVu Serif", "DejaVuSerif"}, {"sans", "DejaVu Sans", "DejaVuSans"}}) {
            const Outcome outcome = runWithFonts({"DejaVu"}, QString("figure --font %1 -o a.pdf -o a.svg").arg(font));
            VERIFY_RAN(outcome);
            QCOMPARE(outcome.err.count(QString("the text is set in %1,").arg(family)), 1);
            QVERIFY(embeds("a.pdf", embedded));
            QVERIFY(contentsOf("a.svg").contains("@font-face"));
        }
    }

    void slidesAndWorksheetsSaySoToo() {
        Contents course;
        course.lesson.steps.resize(1);
        writeFile("course.qbqo", documentBytes(course));
        QVERIFY(runWithFonts({"DejaVu"}, "lesson course.qbqo -o a.pdf").err.contains("set in DejaVu Sans"));
        QVERIFY(runWithFonts({"DejaVu"}, "worksheet -o a.pdf").err.contains("set in DejaVu Serif"));
    }

    void saysNothingWhereNoFontWasReplaced() {
        for (const char* words : {"--font 'DejaVu Serif' -o a.pdf", "--bare -o a.png", "-o a.tikz"}) {
            const Outcome outcome = runWithFonts({"DejaVu"}, QString("figure ") + words);
            VERIFY_RAN(outcome);
            QVERIFY2(!outcome.err.contains("the text is set in"), words);
        }
    }
};

QBQO_SUITE(FontsTest)
#include "fonts_test.moc"
