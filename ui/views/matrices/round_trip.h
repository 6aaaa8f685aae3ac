#pragma once

#include "ui/model/snapshot.h"

namespace qbqo {

enum class Payload { Text, Numbers };

/// x, y = P_{a,b}·x, and P_{c,d}·y. Text longer than n elements goes through in blocks of n.
struct RoundTrip {
    Vector sent, mixed, returned;
    QString returnedText;
};

/// Throws InputError for numbers that are not in the field, or more than n of them.
RoundTrip sendThrough(const Snapshot& snapshot, const QString& input, Payload payload, const Progress& progress = {});

} // namespace qbqo
