#include "tests/support/driver.h"
#include "ui/views/figure.h"

using namespace qbqo;
using namespace qbqo::test;

class FieldPageTest : public QObject {
    Q_OBJECT

    static QString wordsOf(const Recipe& recipe, const Place& place) {
        const Look look = Look().showing(place);
        const Scene page = layOutFigure(snapshotFor(recipe, look, {}), look, 0).front();
        QString words;
        for (const Item& item : page.items) {
            if (const auto* label = std::get_if<Label>(&item))
                words += label->text.flat() + ' ';
        }
        return words.simplified();
    }

private slots:
    void theWorkingEndsInOneAndZero() {
        const Place inverse{.view = View::Field, .topic = FieldTopic::Inverse};
        const QString paper = wordsOf({}, inverse);
        QVERIFY2(paper.contains("ac + bd = 5 + 4 = 1") && paper.contains("ad + bc = 6 + 6 = 0"), qPrintable(paper));
        for (const RecipeEdits& edits : {RecipeEdits{.n = "13", .anySize = true},
                                         {.n = "10", .p = "3", .m = "2", .a = "4", .b = "7"},
                                         {.n = "14", .p = "5", .m = "2"}}) {
            const QString words = wordsOf(recipeWith(edits), inverse);
            QVERIFY2(words.contains(QRegularExpression(R"(\(n − 1\)ac \+ bd = [^=]* = 1 Off.*ad \+ bc = [^=]* = 0$)")),
                     qPrintable(words));
        }
    }

    void aRingClosesEarlyWhenThePolynomialIsNotPrimitive() {
        const Recipe recipe = recipeWith({.poly = "0x11B"});
        QVERIFY(wordsOf(recipe, {.view = View::Field, .topic = FieldTopic::Tables}).contains("after only 51 steps"));
    }

    void aClickSetsTheValues() {
        const Driver driver;
        driver.key(Qt::Key_7, Qt::ControlModifier);
        choose(driver.find<QComboBox>("Field topic"), "Tables and powers");
        const auto clickOn = [&](std::optional<int> a, std::optional<int> b, bool onRing,
                                 Qt::KeyboardModifiers keys = {}) {
            QWidget* canvas = driver.find("The field");
            canvas->grab();
            const ElementTarget target =
                *std::ranges::find_if(driver.pages().field->targets(), [&](const ElementTarget& some) {
                    return some.a == a && some.b == b && some.isEither == onRing;
                });
            QTest::mouseClick(driver.window().windowHandle(), Qt::LeftButton, keys,
                              canvas->mapTo(&driver.window(), target.rect.center().toPoint()));
            driver.settle();
            return integerText(driver.recipe().a, 2) + ' ' + integerText(driver.recipe().b, 2);
        };
        QCOMPARE(clickOn(13, 7, false), "13 7");
        QCOMPARE(clickOn({}, 2, false), "13 2");
        QCOMPARE(clickOn(9, {}, true), "9 2");
        QCOMPARE(clickOn(5, {}, true, Qt::ShiftModifier), "9 5");
        QCOMPARE(clickOn(0, 3, false), "9 5");
    }

    void aTermOnWhyItWorksLeadsToItsWorking() {
        const Driver driver;
        driver.key(Qt::Key_4, Qt::ControlModifier);
        QWidget* entry = driver.find("One entry of the product");
        entry->grab();
        QTest::mouseClick(entry, Qt::LeftButton, {}, driver.pages().why->maps().products[2].center().toPoint());
        QVERIFY(driver.pages().shownPlace() == (Place{.view = View::Field, .operands = Operands::BC}));
        driver.key(Qt::Key_4, Qt::ControlModifier);
        driver.followLink("Entry hint");
        QVERIFY(driver.pages().shownPlace() == (Place{.view = View::Field, .operands = Operands::AcBd}));
    }
};

QBQO_SUITE(FieldPageTest)
#include "field_page_test.moc"
