#pragma once

#include "variations.h"

namespace qbqo {

/// One recipe of a comparison.
struct Member {
    Recipe recipe;
    std::optional<int> after;
    QString view; ///< By its name; empty for the comparison's own.
    QString file;
    QStringList values; ///< One for each variation.
    QString problem;    ///< Why there is no such recipe; empty when there is.
    QString label;      ///< A person's name for it.
    int seeds = 1;      ///< It stands for the matrices of so many seeds, from its own up.

    bool isUsable() const { return problem.isEmpty(); }

    /// It comes from variations, and is not one of a kept pair.
    bool isVaried() const { return !values.isEmpty(); }
};

/// The comparison's own, or else the live recipe, whose flipped cells then hold for every value.
Origin originOf(const Recipe& live, const Comparison& comparison);

/// The values of each variation. Throws InputError where they make more than `most` members.
std::vector<QStringList> axesOf(const Recipe& live, const Comparison& comparison, int most);

/// The lines of a sweep: the combinations of values of all variations but the first.
int lineCountOf(const Recipe& live, const Comparison& comparison);

/// Empty where the comparison has no labels, or one for each matrix, or in a sweep one for each line.
QString whyLabelsDoNotFit(const Recipe& live, const Comparison& comparison, bool isSweep);

/// The kept one and then the live one; or every combination of values, with the last variation changing fastest.
/// Each is made by recipeOf(), as a single matrix is. Without a reader, files are those that the comparison holds.
std::vector<Member> membersOf(const Recipe& live, const Comparison& comparison, int most, const Progress& progress = {},
                              const FileReader& read = {});

/// The reading that answers a request; null when there is none of that file.
const FileReading* readingFor(const std::vector<FileReading>& files, const FileRequest& request);

/// Throws an InputError for the first that has a problem.
void requireUsable(const std::vector<Member>& members);

/// Such as "n = 14, rounds = 3".
QString namedValues(const Comparison& comparison, const Member& member);
/// Such as "With n = 14, rounds = 3".
QString describeValues(const Comparison& comparison, const Member& member);

} // namespace qbqo
