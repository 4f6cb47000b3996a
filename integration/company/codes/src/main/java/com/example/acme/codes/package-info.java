/** The errors that every service of the company has. */
@NullMarked
package com.example.acme.codes;

import org.jspecify.annotations.NullMarked;
