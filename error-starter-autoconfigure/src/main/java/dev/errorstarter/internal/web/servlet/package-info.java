/** Step 1 for servlets and Spring MVC: catch a failure, and send the response. */
@NullMarked
package dev.errorstarter.internal.web.servlet;

import org.jspecify.annotations.NullMarked;
