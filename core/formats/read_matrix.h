#pragma once

#include "../construction/permutations.h"
#include "../field/polynomial.h"
#include "../matrix/bit_matrix.h"
#include "../support/errors.h"
#include "../support/text.h"

namespace qbqo {

constexpr int maxImportSize = 4096;
constexpr std::size_t maxImportBytes = std::size_t{256} << 20;

/// What a file says of its field. Each part is 0 or empty where it says nothing.
struct FieldStatement {
    Prime p = 0;
    int degree = 0;
    std::optional<Polynomial> modulus;
    int line = 0; ///< 0 when the entries themselves say it, as GAP's Z(16)^7 and Sage's z4 do.

    /// The refusal for words that speak of a field or a modulus and could not be read, unless a person names the field.
    std::string unread = {};
    bool isOnlyPolynomialUnread = false; ///< Then a binary matrix can still be judged.
};

/// A square matrix with at most two values. A bit is the index of its value, and the smaller value comes first.
struct ForeignMatrix {
    BitMatrix bits;
    std::vector<std::string> values;
    FieldStatement stated = {};
    /// The values are two different symbols, such as a and b, and only their pattern can be judged.
    bool isSymbolic = false;
    /// The value that the file says stands for 0; empty when it does not.
    std::string statedZero = {};
    /// It comes from sums in which inputs cancelled, so it would have other entries in an odd characteristic.
    bool holdsOnlyModTwo = false;
};

/// The refusal of a file with more than one matrix. The first title is picked as "1", and so on.
class SeveralTables : public InputError {
public:
    SeveralTables(const std::string& message, std::vector<std::string> titles)
        : InputError(message, "pick"), titles_(std::move(titles)) {}

    const std::vector<std::string>& titles() const { return titles_; }

private:
    std::vector<std::string> titles_;
};

/// Reads any form in docs/file-formats.md. Throws InputError, with the line and column where there is one.
ForeignMatrix readMatrix(std::string_view bytes, Notes& notes);

/// The same, with one of several matrices picked by its name, or by its number from 1.
ForeignMatrix readMatrix(std::string_view bytes, Notes& notes, const std::string& pick);

enum class Repeats { Refused, Allowed };

/// How to take permutations where a text has more than one reading.
enum class RowReading { Guess, Rows, Header, Columns, TwoLine, Cycles, CyclesFromZero };

struct RowReadingInfo {
    RowReading reading;
    std::string_view name;
    std::string_view title;
};

std::span<const RowReadingInfo> rowReadings();
const RowReadingInfo& rowReadingInfo(RowReading reading);

/// The phrases with which messages and notes tell a person how to choose otherwise. The defaults name the options of
/// the command line, and a caller that takes its input in another way gives its own.
struct AdviceWords {
    std::string givePolynomial = "Give --poly";
    std::string giveP = "Give --p";
    std::string giveItAsP = "give it with --p";
    std::string nameOfN = "--n";
    std::string chooseTable = "Choose one with --pick and its number or name";
    std::string (*readAs)(RowReading) = [](RowReading reading) {
        return concat("give --read-as ", rowReadingInfo(reading).name);
    };
};

struct RowsRequest {
    RowReading reading = RowReading::Guess;
    std::string pick;
    int n = 0; ///< For cycles, which need not name the last points. 0 takes the largest that they do.
    Repeats repeats = Repeats::Refused;
    AdviceWords advice = {};
};

/// First rows, in the same forms or as cycles. Rows that plainly count from 1 are shifted, with a note.
std::vector<FirstRow> readFirstRows(std::string_view bytes, Notes& notes, Repeats repeats = Repeats::Refused);
std::vector<FirstRow> readFirstRows(std::string_view bytes, Notes& notes, const RowsRequest& request);

} // namespace qbqo
