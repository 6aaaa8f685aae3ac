#include "tests/support/support.h"

using namespace qbqo;
using namespace qbqo::test;

namespace {

Field fieldOf(const std::string& text, Prime p = 2) {
    Notes notes;
    return parseField(text, p, notes);
}

} // namespace

class FieldTest : public QObject {
    Q_OBJECT

private slots:
    void matchesPari() {
        for (const auto& value : vectors("fields.json").array()) {
            const QJsonObject expected = value.toObject();
            const auto text = [&](const char* key) { return expected[key].toString().toStdString(); };
            const Field field = fieldOf(text("poly"), expected["p"].toInt());
            const Values values = solveValues(field, expected["n"].toInt(), parseElement(text("a"), field, "a"),
                                              parseElement(text("b"), field, "b"));
            QCOMPARE(elementText(values.c, field), text("c"));
            QCOMPARE(elementText(values.d, field), text("d"));
            if (expected.contains("order_of_x"))
                QCOMPARE(field.orderOfX().value_or("unknown"), text("order_of_x"));
        }
    }

    void readsEverySpellingOfAPolynomial() {
        for (const char* text : {"x^4+x^3+1", "1 + X^3 + X^4", "z**4 + z**3 + 1", "x⁴ + x³ + 1", "$x^{4}+x^{3}+1$",
                                 "D^4+D^3+1", "1*x^4 + x^3 − 1", "25", "0x19", "0X19", "0b11001", "[4,3,0]", "[0 3 4]",
                                 "11001", " \u00A0x^4\u00A0+ x^3+1 "})
            QVERIFY2(fieldOf(text) == Field(), text);
        QCOMPARE(fieldOf("x¹²⁸+x⁷+x²+x+1").degree(), 128);
        QCOMPARE(polynomialText(fieldOf("2x^2+2", 3).modulus()), "x^2+1");
        QCOMPARE(polynomialText(fieldOf("[1 1 1 1 1]").modulus()), "x^4+x^3+x^2+x+1");
    }

    void saysHowBareBitsWereRead() {
        Notes notes;
        parseField("11001", 2, notes);
        QVERIFY(contains(notes.back(), "as binary"));
        QCOMPARE(integerText(parseField("1001", 2, notes).modulus(), 2), "1001");
        QVERIFY(contains(notes.back(), "as decimal"));
    }

    void marksPolynomialsThatAreNotPrimitive() {
        QCOMPARE(fieldOf("0x1F").primitivity(), Primitivity::NotPrimitive);
        QCOMPARE(fieldOf("0x11B").primitivity(), Primitivity::NotPrimitive);
        QCOMPARE(fieldOf("0x11D").primitivity(), Primitivity::Primitive);
        QVERIFY(!hasPowerNotation(fieldOf("0x11B")));
        // Found by fuzzing: factoring this group order hung. PARI/GP gives x the order 15032385522.
        QCOMPARE(fieldOf("08+08888888α^7", maxPrime).primitivity(), Primitivity::NotPrimitive);
        for (int m = 65; m <= 92; ++m) // Conway's are primitive, and these need factors past one word.
            QVERIFY(Field(2, standardPolynomial(2, m)).primitivity() != Primitivity::NotPrimitive);
        for (const int m : {67, 79, 128, 192})
            QVERIFY(Field(2, standardPolynomial(2, m)).primitivity() != Primitivity::Unknown);
    }

    void refusesPolynomialsWithTheCause() {
        VERIFY_REFUSED(fieldOf("x^4+x^2+1"), "(x^2+x+1)^2");
        VERIFY_REFUSED(fieldOf("0x1B"), "did you mean 0x11B");
        for (const char* reflected : {"0xEDB88320", "0xedb88320UL", "3988292384"})
            VERIFY_REFUSED(fieldOf(reflected), "reflected: did you mean 0x104C11DB7");
        VERIFY_REFUSED(fieldOf("0b10111000"), "reflected: did you mean 0x11D");
        VERIFY_REFUSED(fieldOf("0x82F63B78"), "0x11EDC6F41, which is reducible too");
        VERIFY_REFUSED(fieldOf("0x8005"), "0x18005, which is reducible too");
        QVERIFY(!refusalOf([&] { fieldOf("0x04C11DB7"); }).contains("reflected"));
        VERIFY_REFUSED(fieldOf("0x1BUL"), "did you mean 0x11B");
        VERIFY_REFUSED(fieldOf("x4+x3+1"), "Did you mean x^4+x^3+1? On a command line, put it in double quotes");
        VERIFY_REFUSED(fieldOf("Z8 + Z4 + Z3 + Z + 1"), "z^8 + z^4 + z^3 + z + 1");
        VERIFY_REFUSED(parseElement("x2+1", Field(), "a"), "Did you mean x^2+1?");
        VERIFY_REFUSED(fieldOf("[1 1 0 0 1]"), "highest first it is x^4+x^3+1, lowest first x^4+x+1");
        VERIFY_REFUSED(fieldOf("x^999999999+1"), "up to 1024");
        VERIFY_REFUSED(fieldOf("x^99999999999999999999999+1"), "up to 1024");
        VERIFY_REFUSED(fieldOf("x^4+2x+1"), "coefficient 2");
        VERIFY_REFUSED(fieldOf("x^2+1", 4), "prime");
        VERIFY_REFUSED(fieldOf("x^1000+1", 65537), "2^4096");
        for (const char* text : {"0", "1", "x+x"})
            VERIFY_REFUSED(fieldOf(text), "degree from 1");
        for (const char* text : {"", "x^4+y+1", "x^", "x^4 3+1", "0x", "[", "x^4++1", "2 5"})
            VERIFY_REFUSED(fieldOf(text), "Cannot read");
    }

    void aLongExponentIsRefusedWithTheLimit() {
        const Field field;
        const std::string longest = concat("g^15", std::string(1298, '0'));
        QCOMPARE(parseElement(longest, field, "a"), Element{1});
        VERIFY_REFUSED(parseElement(longest + '0', field, "a"), "at most 1300 digits");
    }

    void readsEverySpellingOfAnElement() {
        const Field field;
        for (const char* text : {"7", "0x7", "0b0111", "x^2+x+1", "(0,1,1,1)_2", "α^7", "g^7", "G^7", "\\alpha^{7}",
                                 "α⁷", "x^22", " 07\u00A0"})
            QVERIFY2(elementText(parseElement(text, field, "a"), field) == "7", text);
        QCOMPARE(elementText(parseElement("11", field, "a"), field), "11");
        VERIFY_REFUSED(parseElement("16", field, "a"), "1 to 15");
        VERIFY_REFUSED(parseElement("x^4+1", field, "a"), "1 to 15");
        VERIFY_REFUSED(parseElement("-3", field, "a"), "1 to 15");
        VERIFY_REFUSED(recipeWith({.a = "0"}), "1 to 15");
        VERIFY_REFUSED(recipeWith({.a = "13"}), "1 to 15");
    }

    void everyNotationReadsBack() {
        for (const Field& field : {Field(), fieldOf("0x11D"), fieldOf("0x11B"), fieldOf("x^2+2x+2", 3),
                                   Field(7, standardPolynomial(7, 1))}) {
            for (std::uint64_t value = 0; value < field.size().value_or(0); ++value) {
                const Element element = polynomialFromInteger(value, field.characteristic());
                for (const Notation notation :
                     {Notation::Integer, Notation::Hex, Notation::Binary, Notation::Terms, Notation::Power})
                    QCOMPARE(parseElement(elementText(element, field, notation), field, "a"), element);
            }
        }
        QCOMPARE(elementText({1, 0, 1, 1}, Field(), Notation::Power), "α^11");
    }

    void obeysTheFieldAxioms() {
        std::mt19937_64 random(1);
        for (const Field& field : {fieldOf("0x11B"), fieldOf("x^192+x^7+x^2+x+1"),
                                   Field(maxPrime, standardPolynomial(maxPrime, 4)), Field(maxPrime, {0, 1})}) {
            const auto draw = [&] {
                Element element(field.degree());
                std::ranges::generate(element, [&] { return random() % field.characteristic(); });
                element.back() = 1;
                return element;
            };
            for (int trial = 0; trial < 50; ++trial) {
                const Element u = draw();
                const Element v = draw();
                const Element w = draw();
                QCOMPARE(field.multiply(field.divide(u, v), v), u);
                QCOMPARE(field.multiply(u, field.subtract(v, w)),
                         field.subtract(field.multiply(u, v), field.multiply(u, w)));
            }
        }
    }

    void findsStandardPolynomials() {
        QCOMPARE(polynomialText(standardPolynomial(2, 6)), "x^6+x^4+x^3+x+1");
        QCOMPARE(polynomialText(standardPolynomial(3, 2)), "x^2+2x+2");
        QVERIFY(!conwayPolynomial(2, 192));
        QCOMPARE(polynomialText(standardPolynomial(2, 192)), "x^192+x^7+x^2+x+1");
        for (int m = 2; m <= maxMatlabDegree; ++m) {
            QCOMPARE(Field(2, matlabPolynomial(m)).primitivity(), Primitivity::Primitive);
            QCOMPARE(matlabPolynomial(m) != standardPolynomial(2, m), QList({6, 7, 10, 12, 14, 15, 16}).contains(m));
        }
    }
};

QBQO_SUITE(FieldTest)
#include "field_test.moc"
