#include "tests/support/driver.h"
#include "ui/formats/imports.h"
#include "ui/teaching/built_in_lesson.h"

#include <QApplication>
#include <QClipboard>

using namespace qbqo;
using namespace qbqo::test;

namespace {

#ifdef QBQO_SANITIZED
constexpr bool isSanitized = true;
#else
constexpr bool isSanitized = false;
#endif
constexpr int shareOfBursts = isSanitized ? 3 : 1;

class Monkey {
public:
    Monkey(const Driver& driver, unsigned seed) : driver_(driver), random_(seed) {}

    void act() {
        const int kind = below(100);
        if (kind < 24)
            edit();
        else if (kind < 42)
            clickSomewhere();
        else if (kind < 62)
            pressKey();
        else if (kind < 72)
            driver_.pages().setCurrentIndex(below(driver_.pages().count()));
        else if (kind < 82)
            undoOrRedo();
        else if (kind < 86)
            click(driver_.find("Cancel"));
        else if (kind < 94)
            useControl();
        else if (kind < 98)
            compare();
        else
            import();
    }

    /// Something that is no edit, begun while any build is still running.
    void actWithoutEditing() {
        MainWindow& window = driver_.window();
        const Contents own = driver_.workspace().document().own();
        switch (below(8)) {
        case 0: window.player().play(builtInLesson(), Player::PastTheEnd::Stays, below(10)); break;
        case 1: window.player().end(); break;
        case 2: driver_.workspace().cancel(); break;
        case 3: failBuild(); break;
        case 4: driver_.workspace().resume(); break;
        case 5: // As Open and Restore do.
            driver_.workspace().document().save("monkey.qbqo", own.look.place);
            window.files().adopt(parseDocument(contentsOf("monkey.qbqo")), "monkey.qbqo", contentsOf("monkey.qbqo"));
            break;
        case 6: driver_.workspace().document().reset(own); break;
        default: driver_.settle();
        }
    }

    /// A few actions with no time between them, so that later ones meet work that is still running. Results arrive only
    /// through the event loop, which runs only here, and to the end: so a seed always takes the same path.
    void actInBurst() {
        for (int left = 1 + below(4); left > 0; --left)
            act();
        driver_.window().findChild<Transport*>()->pause();
        if (isSanitized && comparesDiffusion()) // The searches would take minutes, so they are left halfway.
            driver_.pages().setCurrentIndex(0);
        if (!QTest::qWaitFor([] { return !JobRunner::isAnyBusy(); }, 240'000))
            qFatal("The window stayed busy");
        driver_.settle();
        driver_.window().grab(); // Clicks go by what was last painted.
    }

    void compare() {
        auto* bar = driver_.window().findChild<CompareBar*>();
        const int kind = below(8);
        if (kind == 0 || driver_.recipe().blueprint.n > paperLargestSize)
            bar->keep();
        else if (kind < 3 || driver_.workspace().document().comparison().variations.empty())
            bar->vary(oneOf(namesWithTrait(RecipeOption::InVaryMenu)));
        else if (kind < 5)
            QTest::keyClick(driver_.find("Second option varied"),
                            oneOf<Qt::Key>({Qt::Key_Down, Qt::Key_End, Qt::Key_Up}));
        else
            driver_.pages().front().compared().step(below(3) == 0 ? -1 : 1);
    }

    /// All that a later action can depend on.
    QByteArray state() const {
        const Comparison& comparison = driver_.workspace().document().comparison();
        return documentBytes({driver_.recipe(), driver_.pages().shownLook(), {}, comparison}) +
               QByteArray::number(quint64{std::mt19937(random_)()});
    }

private:
    int below(qsizetype limit) { return static_cast<int>(random_() % limit); }

    bool comparesDiffusion() const {
        const Pages& pages = driver_.pages();
        return pages.currentWidget() == pages.diffusion && !driver_.workspace().document().comparison().isEmpty();
    }

    template <class Item>
    Item oneOf(const QList<Item>& items) {
        return items[below(items.size())];
    }

    void edit() {
        const auto [name, texts] = oneOf<std::pair<QString, QStringList>>(
            {{"n", {"8", "12", "16", "18", "20", "21", "35", "50", "242", "1100", "4100", "7", "x", ""}},
             {"n", {"8", "20", "32"}},
             {"seed", {"0", "5", "4294967295", "-1"}},
             {"rounds", {"1", "2", "6", "13", "auto", "0"}},
             {"polynomial", {"0x11B", "x^2+x+1", "x^4+x^2+1", "x^128+x^7+x^2+x+1", "x^2+1"}},
             {"characteristic", {"2", "2", "2", "3", "5", "4", "2147483647"}},
             {"degree", {"1", "3", "9"}},
             {"a", {"1", "2", "g^3", "0"}},
             {"b", {"1", "3", "x+1", "999"}}});
        typeInto(driver_.find(name), oneOf(texts));
        QTest::keyClick(driver_.find(name), Qt::Key_Return);
    }

    // What a runner does when its job runs out of memory.
    void failBuild() const {
        for (JobRunner* runner : driver_.workspace().runners()) {
            if (runner->isBusy() && runner->title() == "Building") {
                runner->stop();
                emit runner->failed("There is not enough memory.", {});
            }
        }
    }

    void undoOrRedo() {
        QUndoGroup& history = driver_.workspace().document().history();
        if (below(3) == 0)
            history.redo();
        else
            history.undo();
    }

    template <class Widget>
    Widget* anyOnPage() {
        QList<Widget*> widgets = driver_.pages().currentWidget()->findChildren<Widget*>();
        widgets.removeIf([](const Widget* widget) { // The long searches end by the clock, which no seed can replay.
            return !widget->isVisible() || widget->size().isEmpty() ||
                   qobject_cast<SearchBar*>(widget->parentWidget()) != nullptr;
        });
        return widgets.isEmpty() ? nullptr : oneOf(widgets);
    }

    void clickSomewhere() {
        if (auto* canvas = anyOnPage<Canvas>()) {
            const QPoint point(below(canvas->width()), below(canvas->height()));
            QTest::mouseClick(canvas, Qt::LeftButton, {}, point);
        }
    }

    void pressKey() {
        driver_.pages().currentWidget()->setFocus();
        QTest::keyClick(
            driver_.window().focusWidget(),
            oneOf<Qt::Key>({Qt::Key_Left, Qt::Key_Right, Qt::Key_Right, Qt::Key_Up, Qt::Key_Down, Qt::Key_End,
                            Qt::Key_Home, Qt::Key_Plus, Qt::Key_Minus, Qt::Key_Return, Qt::Key_Space}));
    }

    void useControl() {
        const int kind = below(3);
        QWidget* control = kind == 0   ? anyOnPage<QComboBox>()
                           : kind == 1 ? anyOnPage<QSpinBox>()
                                       : static_cast<QWidget*>(anyOnPage<QAbstractButton>());
        if (control != nullptr)
            QTest::keyClick(control, kind == 2 ? Qt::Key_Space : below(2) == 0 ? Qt::Key_Up : Qt::Key_Down);
    }

    void import() {
        Notes notes;
        Document& document = driver_.workspace().document();
        const Assessment read =
            assessBytes(oneOf<QByteArray>({"1", "0 1\n1 0", "[[2,3,3],[3,2,3],[3,3,3]]"}), {}, notes, {});
        document.replaceRecipe(recipeOfImport(read, document.recipe(), notes), {});
    }

    const Driver& driver_;
    std::mt19937 random_;
};

} // namespace

class MonkeyTest : public QObject {
    Q_OBJECT

private slots:
    void aSeedReplaysExactly() {
        const auto pathTaken = [] {
            const Driver driver;
            Monkey monkey(driver, qEnvironmentVariableIntValue("QBQO_MONKEY_SEED"));
            QByteArrayList states;
            for (int burst = 0; burst < 150 / shareOfBursts; ++burst) {
                monkey.actInBurst();
                states << monkey.state();
            }
            return states;
        };
        const QByteArrayList first = pathTaken();
        const QByteArrayList second = pathTaken();
        for (qsizetype i = 0; i < first.size(); ++i)
            QCOMPARE(second[i], first[i]);
    }
    void onlyAnEditChangesTheDocument() {
        const Driver driver;
        Monkey monkey(driver, qEnvironmentVariableIntValue("QBQO_MONKEY_SEED"));
        Document& document = driver.workspace().document();
        int unbuilt = 0;
        for (int burst = 0; burst < 80; ++burst) {
            driver.window().player().end();
            driver.workspace().resume();
            monkey.act();
            document.typedEdits().finish();
            const Contents edited = document.own();
            for (int action = 0; action < 5; ++action) {
                monkey.actWithoutEditing();
                QCOMPARE(document.own(), edited);
                unbuilt += driver.workspace().whyUnbuilt().isEmpty() ? 0 : 1;
            }
        }
        QVERIFY(unbuilt > 5);
    }

    void comparedPanelsAreAlwaysTheSingleMatrices() {
        const Driver driver;
        Monkey monkey(driver, qEnvironmentVariableIntValue("QBQO_MONKEY_SEED"));
        const Document& document = driver.workspace().document();
        int checkedPanels = 0;
        for (int burst = 0; burst < 100 / shareOfBursts; ++burst) {
            monkey.compare();
            monkey.actInBurst();
            driver.workspace().resume();
            driver.settle();
            const Contents saved = parseDocument(documentBytes(document.contents()));
            QCOMPARE(saved, document.contents());
            const ComputedMembers* shown = driver.pages().front().compared().computed();
            if (shown == nullptr || saved.comparison.variations.empty())
                continue;
            const std::vector<Member> reopened = membersOf(saved.recipe, saved.comparison, maxRecipes);
            const std::optional<int> after = driver.pages().shownPlace().after;
            for (int index = 0; index < std::ssize(shown->members) && !after; ++index) {
                if (!shown->excuseOf(index).isEmpty())
                    continue;
                const auto single = std::ranges::find(reopened, shown->members[index].values, &Member::values);
                QCOMPARE(shown->snapshots()[index].recipe, single->recipe);
                QCOMPARE(shown->snapshots()[index].construction->bits(), buildMatrix(single->recipe.blueprint));
                ++checkedPanels;
            }
        }
        QVERIFY(checkedPanels > 50 / shareOfBursts);
    }

    void thePictureAlwaysEndsAsTheRecipeSays() {
        const Driver driver;

        Monkey monkey(driver, qEnvironmentVariableIntValue("QBQO_MONKEY_SEED"));
        auto* view = driver.find<MatrixCanvas>("Matrices");
        int paintedChecks = 0;
        for (int burst = 0; burst < 30 / shareOfBursts; ++burst) {
            for (int action = 0; action < 25; ++action)
                monkey.actInBurst();
            driver.workspace().resume();
            driver.menu("Stop Comparing");
            driver.pages().showPlace({.view = View::Forward});
            driver.settle();
            view->fit();
            const Recipe recipe = driver.recipe();
            const BitMatrix expected = buildMatrix(recipe.blueprint);
            QCOMPARE(driver.workspace().snapshot().recipe, recipe);
            QCOMPARE(driver.workspace().snapshot().construction->bits(), expected);
            QCOMPARE(parseDocument(documentBytes({recipe})).recipe, recipe);
            if (expected.size() <= 24) {
                driver.workspace().clearSelection();
                QTest::keyClick(view, Qt::Key_Escape);
                const QImage image = view->grab().toImage();
                QCOMPARE(paintedBits(image, view->maps()[0], Look().palette[0], Look().palette[1]), gridOf(expected));
                ++paintedChecks;
            }
        }
        QVERIFY(paintedChecks > 5 / shareOfBursts);
    }
};

QBQO_SUITE(MonkeyTest)
#include "monkey_test.moc"
