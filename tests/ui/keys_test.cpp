#include "tests/support/driver.h"
#include "ui/window/widgets/keys.h"

#include <QShortcut>
#include <QTextBrowser>

using namespace qbqo;
using namespace qbqo::test;

namespace {

const std::vector<KeyRow>& keyRowsIn(KeyScope scope) {
    return std::ranges::find(keyTable(), scope, &KeyGroup::scope)->rows;
}

/// A key that two commands have is there twice.
QStringList keyNamesIn(const std::vector<KeyScope>& scopes) {
    QStringList names;
    for (const KeyScope scope : scopes) {
        for (const KeyRow& row : keyRowsIn(scope)) {
            for (const QKeySequence& key : row.keys)
                names << key.toString();
        }
    }
    return names;
}

QStringList sharedKeysIn(const std::vector<KeyScope>& scopes) {
    const QStringList names = keyNamesIn(scopes);
    QStringList shared;
    for (const QString& name : names) {
        if (names.count(name) > 1 && !shared.contains(name))
            shared << name;
    }
    shared.sort();
    return shared;
}

/// Whether the line names the key, modifiers aside.
bool namesKey(const HelpLine& line, const QKeySequence& key) {
    static const QHash<QString, QString> inWords{
        {"Return", "Enter"}, {"PgUp", "Page Up"}, {"PgDown", "Page Down"}, {".", "full stop"}, {"-", "−"}};
    const QString name = QKeySequence(key[0].key()).toString();
    const QString words = line.term + ' ' + line.meaning;
    if (QStringList{"Left", "Right", "Up", "Down"}.contains(name) && words.contains("arrows", Qt::CaseInsensitive))
        return true;
    if (name.front().isDigit() && words.contains("A number"))
        return true;
    const QString pattern = QRegularExpression::escape(inWords.value(name, name));
    return words.contains(QRegularExpression("(?<!\\w)" + pattern + "(?!\\w)"));
}

} // namespace

class KeysTest : public QObject {
    Q_OBJECT

    static QString shortcutsInHelp(const Driver& driver) {
        driver.menu("Shortcuts");
        return driver.find<QTextBrowser>("Shortcuts")->toPlainText();
    }

private slots:
    void everyCommandHasOneRow() {
        std::vector<int> commands;
        for (const KeyGroup& group : keyTable()) {
            for (const KeyRow& row : group.rows)
                commands.push_back(static_cast<int>(row.command));
        }
        std::ranges::sort(commands);
        for (int index = 0; index < std::ssize(commands); ++index)
            QCOMPARE(commands[index], index);
    }

    void commandsThatAreLiveAtOnceShareNoKey() {
        for (const KeyGroup& group : keyTable()) {
            std::vector live{KeyScope::Menus, KeyScope::Reading};
            if (std::ranges::count(live, group.scope) == 0)
                live.push_back(group.scope);
            QCOMPARE(sharedKeysIn(live), QStringList());
        }
    }

    // From Apple's list of the shortcuts of macOS, with Ctrl for Command and Meta for Control, as Qt names them.
    void aMacKeepsTheSystemsKeys() {
        QStringList taken{"Ctrl+M",       "Ctrl+Alt+M",   "Ctrl+H",       "Ctrl+Alt+H",   "Ctrl+Space",
                          "Ctrl+Tab",     "Ctrl+`",       "Ctrl+Shift+3", "Ctrl+Shift+4", "Ctrl+Shift+5",
                          "Ctrl+Shift+Q", "Ctrl+Shift+/", "Ctrl+Alt+D",   "Ctrl+F5",      "F11"};
        const std::vector<KeyGroup> table = keyTableFor(true);
        for (const KeyRow& row : table.back().rows) {
            for (const QKeySequence& key : row.keys) {
                QVERIFY2(!taken.contains(key.toString()), qPrintable(key.toString()));
                taken << key.toString();
            }
        }
        for (const KeyGroup& group : table) {
            for (const KeyRow& row : group.rows)
                QVERIFY2(!(row.help.term + row.help.meaning).contains("Ctrl"), qPrintable(row.help.term));
        }
        QVERIFY(taken.contains("Ctrl+Shift+E") && taken.contains("Ctrl+Alt+P"));
    }

    // These are the presenter's on purpose: a clicker must turn the steps, wherever the focus is.
    void thePresenterTakesOnlyItsOwnKeysFromThePages() {
        const auto takenFrom = [](KeyScope page) { return sharedKeysIn({KeyScope::Presenting, page}).join(' '); };
        QCOMPARE(takenFrom(KeyScope::Matrix), "0 Enter Esc Left Return Right");
        QCOMPARE(takenFrom(KeyScope::Rounds), "End Esc Home Left PgDown PgUp Right Space");
        QCOMPARE(takenFrom(KeyScope::OtherPages), "Enter Left Return Right");
        QCOMPARE(takenFrom(KeyScope::AskMe), "Enter Esc Left Return Right Space");
    }

    void theWindowBindsJustTheKeysOfTheTable() {
        const Driver driver;
        QStringList bound;
        for (const QAction* action : driver.window().findChildren<QAction*>()) {
            for (const QKeySequence& key : action->shortcuts())
                bound << key.toString();
        }
        for (const QShortcut* shortcut : driver.window().findChildren<QShortcut*>())
            bound << shortcut->key().toString();
        QStringList listed = keyNamesIn({KeyScope::Menus, KeyScope::Presenting});
        bound.sort();
        listed.sort();
        QCOMPARE(bound, listed);
    }

    void helpNamesEveryKey() {
        const Driver driver;
        const QString help = shortcutsInHelp(driver);
        QStringList unnamed;
        for (const KeyGroup& group : keyTable()) {
            if (group.scope == KeyScope::Menus)
                continue;
            for (const KeyRow& row : group.rows) {
                QVERIFY2(help.contains(math(row.help.meaning).flat()), qPrintable(row.help.meaning));
                for (const QKeySequence& key : row.keys) {
                    if (!namesKey(row.help, key))
                        unnamed << group.heading + ": " + key.toString();
                }
            }
        }
        const QStringList leftOut{"On a matrix: =",
                                  "On any picture, for a screen reader: Ctrl+Shift+Up",
                                  "On any picture, for a screen reader: Ctrl+Shift+Down",
                                  "On the Rounds page: PgUp",
                                  "On the Rounds page: PgDown",
                                  "While presenting, and in a lesson: Backspace",
                                  "While presenting, and in a lesson: Ctrl+=",
                                  "In Ask Me: Esc"};
        QCOMPARE(unnamed, leftOut);
    }

    void helpNamesTheFirstKeyOfEveryMenuAction() {
        const Driver driver;
        const QStringList lines = shortcutsInHelp(driver).split('\n');
        for (const KeyRow& row : keyRowsIn(KeyScope::Menus)) {
            const QString name = row.keys.front().toString(QKeySequence::NativeText);
            QVERIFY2(lines.contains(name), qPrintable(name));
        }
    }

    void furtherModifiersDoNotMatter() {
        const auto is = [](Qt::Key key, Qt::KeyboardModifiers held, Key command) {
            return isKey(QKeyEvent(QEvent::KeyPress, key, held), command);
        };
        QVERIFY(is(Qt::Key_Plus, Qt::ShiftModifier, Key::ZoomIn));
        QVERIFY(is(Qt::Key_Enter, Qt::KeypadModifier, Key::Activate));
        QVERIFY(is(Qt::Key_Left, Qt::ShiftModifier | Qt::AltModifier, Key::Pan));
        QVERIFY(!is(Qt::Key_Left, Qt::AltModifier, Key::Pan));
        QVERIFY(!is(Qt::Key_R, Qt::NoModifier, Key::ReadPicture));
    }
};

QBQO_SUITE(KeysTest)
#include "keys_test.moc"
