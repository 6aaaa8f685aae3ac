#include "suites.h"

int main(int count, char** arguments) {
    return qbqo::test::runSuite(count, arguments);
}
