#include "core/field/packing.h"
#include "tests/support/support.h"

using namespace qbqo;
using namespace qbqo::test;

class WorkingTest : public QObject {
    Q_OBJECT

    static Field fieldWith(const RecipeEdits& edits) {
        Notes notes;
        return editedField({}, edits, notes);
    }

    static Element randomElement(const Field& field, std::mt19937& random) {
        Element element(field.degree());
        std::ranges::generate(element, [&] { return random() % field.characteristic(); });
        dropLeadingZeros(element);
        return element;
    }

private slots:
    // Field::add and Field::subtract are FLINT's, and take polynomials of any degree.
    void everyLineOfWorkingAgreesWithFlint() {
        std::mt19937 random(12);
        for (const auto& [p, m] :
             {std::pair{"2", "2"}, {"2", "8"}, {"2", "163"}, {"3", "5"}, {"7", "1"}, {"2147483647", "3"}}) {
            const Field field = fieldWith({.p = p, .m = m});
            for (int trial = 0; trial < 30; ++trial) {
                const Element u = randomElement(field, random);
                const Element v = randomElement(field, random);
                const LongProduct product(u, v, field);
                Polynomial total;
                for (const Multiplier& by : product.partials())
                    total = field.add(total, by.times(u, field.characteristic()));
                QCOMPARE(product.unreduced(), total);
                int steps = 0;
                for (const Multiplier& by : product.reductions()) {
                    QCOMPARE(product.remainderAfter(steps++), total);
                    total = field.subtract(total, by.times(field.modulus(), field.characteristic()));
                }
                QCOMPARE(total, field.multiply(u, v));
                QCOMPARE(product.remainderAfter(steps), total);
            }
        }
    }

    void thePowersOfXAreAsManyAsPariSays() {
        int listed = 0;
        for (const auto& ofField : vectors("fields.json").array()) {
            const QJsonObject expected = ofField.toObject();
            Notes notes;
            const Field field = parseField(expected["poly"].toString().toStdString(), expected["p"].toInt(), notes);
            if (!expected.contains("order_of_x") || field.size().value_or(UINT64_MAX) > 1000)
                continue;
            const std::vector<Element> powers = powersOfX(field);
            QCOMPARE(QString::number(powers.size()), expected["order_of_x"].toString());
            for (std::size_t power = 0; power < powers.size(); ++power)
                QCOMPARE(powers[power], field.powerOfX(std::to_string(power)));
            ++listed;
        }
        QVERIFY(listed >= 6);
        QCOMPARE(powersOfX(Field(7, {0, 1})), std::vector<Element>{{1}}); // Here x is 0.
    }

    void refusesWhatItCannotWork() {
        const Field field;
        VERIFY_REFUSED(LongProduct({0, 0, 0, 0, 1}, {1}, field), "elements of the field");
        VERIFY_REFUSED(LongProduct({1}, {2}, field), "elements of the field");
        VERIFY_REFUSED(LongProduct({1, 0}, {1}, field), "elements of the field");
        VERIFY_REFUSED(LongProduct({1}, {1}, field).remainderAfter(1), "from 0 to 0");
        VERIFY_REFUSED(LongProduct({1}, {1}, field).remainderAfter(-1), "from 0 to 0");
        VERIFY_REFUSED(Multiplier{.shift = -1}.times({1}, 2), "shift");
        VERIFY_REFUSED(Multiplier().times({1}, 0), "prime");
        VERIFY_REFUSED(powersOfX(fieldWith({.m = "17"})), "up to 65536");
    }

    void bytesAreCutIntoPiecesAndComeBack() {
        std::string all(256, '\0');
        std::iota(all.begin(), all.end(), '\0');
        const std::vector<std::pair<RecipeEdits, std::vector<int>>> piecesOfB4{{{.p = "3"}, {1, 0, 1, 1, 0, 1, 0, 0}},
                                                                               {{.m = "3"}, {2, 3, 1, 0}},
                                                                               {{.p = "5", .m = "2"}, {11, 4}},
                                                                               {{.m = "8"}, {180}},
                                                                               {{.m = "128"}, {180}}};
        for (const auto& [edits, pieces] : piecesOfB4) {
            const Field field = fieldWith(edits);
            std::vector<Element> expected;
            expected.reserve(pieces.size());
            for (const int piece : pieces)
                expected.push_back(polynomialFromInteger(piece, field.characteristic()));
            QCOMPARE(elementsOfBytes("\xB4", field), expected);
            QCOMPARE(bytesOfElements(elementsOfBytes(all, field), field), all);
        }
    }
};

QBQO_SUITE(WorkingTest)
#include "working_test.moc"
