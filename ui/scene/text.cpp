#include "text.h"

#include <algorithm>

namespace qbqo {
namespace {

void append(Text& text, QChar character, Level level, bool inMath) {
    const bool italic = inMath && character.isLetter() && character != 'T'; // T is the transpose, not a variable.
    text.append({character, level, italic});
}

/// The script starts at `from`, with a brace or a digit. Returns the index of its last character.
qsizetype appendScript(Text& text, const QString& markup, qsizetype from, Level level, bool inMath) {
    qsizetype i = from;
    if (markup[from] == '{') {
        for (i = from + 1; i < markup.size() && markup[i] != '}'; ++i)
            append(text, markup[i], level, inMath);
        return i;
    }
    for (; i < markup.size() && markup[i].isDigit(); ++i)
        append(text, markup[i], level, inMath);
    return i - 1;
}

} // namespace

bool Run::operator==(const Run& other) const = default;

bool Text::isPlain() const {
    return std::ranges::all_of(runs, [](const Run& run) { return run.form == Form::Plain; });
}

void Text::append(const Run& run) {
    const auto setting = [](const Run& one) { return std::tuple(one.level, one.italic, one.bold, one.form); };
    if (!runs.empty() && run.parts.empty() && setting(runs.back()) == setting(run))
        runs.back().text += run.text;
    else if (!run.text.isEmpty())
        runs.push_back(run);
}

Text Text::inBold() const {
    Text bold = *this;
    for (Run& run : bold.runs) {
        run.bold = true;
        std::ranges::transform(run.parts, run.parts.begin(), &Text::inBold);
    }
    return bold;
}

QString Text::flat() const {
    QString all;
    for (const Run& run : runs)
        all += run.text;
    return all;
}

QString Text::html(const std::function<QString(const Run&)>& pictureOf) const {
    QString all = "<span>";
    for (const Run& run : runs) {
        if (!run.parts.empty() && pictureOf) {
            all += pictureOf(run);
            continue;
        }
        QString part = run.text.toHtmlEscaped();
        for (const auto& [applies, tag] : {std::pair{run.italic, "i"},
                                           {run.bold, "b"},
                                           {run.level == Level::Below, "sub"},
                                           {run.level == Level::Above, "sup"}}) {
            if (applies)
                part = QString("<%1>%2</%1>").arg(tag, part);
        }
        all += part;
    }
    return all + "</span>";
}

Text operator+(Text left, const Text& right) {
    left.runs.insert(left.runs.end(), right.runs.begin(), right.runs.end());
    return left;
}

Text joinedTexts(const std::vector<Text>& texts, const QString& separator) {
    Text all;
    for (const Text& text : texts) {
        if (!all.isEmpty() && !text.isEmpty())
            all = std::move(all) + plain(separator);
        all = std::move(all) + text;
    }
    return all;
}

Text withTags(const Text& name, const Text& tags) {
    if (name.isEmpty() || tags.isEmpty())
        return name + tags;
    return name + plain(" (") + tags + plain(")");
}

Text plain(const QString& text) {
    if (text.isEmpty())
        return {};
    return Text{{Run{text}}};
}

Text plain(qint64 number) {
    return plain(QString::number(number));
}

Text math(const QString& markup) {
    Text text;
    bool inMath = false;
    for (qsizetype i = 0; i < markup.size(); ++i) {
        const QChar character = markup[i];
        const QChar next = i + 1 < markup.size() ? markup[i + 1] : QChar();
        if (character == '\\' && QStringView(u"\\$_^").contains(next)) {
            append(text, markup[++i], Level::Base, false);
        } else if (character == '$') {
            inMath = !inMath;
        } else if ((character == '_' || character == '^') && (next == '{' || next.isDigit())) {
            const Level level = character == '_' ? Level::Below : Level::Above;
            i = appendScript(text, markup, i + 1, level, inMath);
        } else {
            append(text, character, Level::Base, inMath);
        }
    }
    return text;
}

} // namespace qbqo
